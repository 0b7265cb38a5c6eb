/**
 * What the report says of a sample, in words and figures that the page then sets.
 * Read {@link townsfolk.cli.report.sample.SampleSection} first.
 */
@Internal
package townsfolk.cli.report.sample;

import townsfolk.core.Internal;
