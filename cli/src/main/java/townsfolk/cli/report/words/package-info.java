/** How the report speaks to someone who has never seen the recipe. Read {@link townsfolk.cli.report.words.Wording} first. */
@Internal
package townsfolk.cli.report.words;

import townsfolk.core.Internal;
