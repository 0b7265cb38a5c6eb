/** How charts are drawn: the canvas, axes and maps. Read {@link townsfolk.cli.report.charts.Drawing} first. */
@Internal
package townsfolk.cli.report.charts;

import townsfolk.core.Internal;
