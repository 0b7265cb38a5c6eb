/** Asks a web server for a file: addresses, redirects and proxies. Start with {@link townsfolk.cli.files.web.Request}. */
@Internal
package townsfolk.cli.files.web;

import townsfolk.core.Internal;
