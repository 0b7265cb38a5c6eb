/** Judges a population by its tables alone, whoever built it. Read {@link townsfolk.core.audit.Audit} first. */
@Internal
package townsfolk.core.audit;

import townsfolk.core.Internal;
