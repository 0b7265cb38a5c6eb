/**
 * The arithmetic of rates: monthly chances, biases by class, and projection. Start with
 * {@link townsfolk.lifecourse.rates.Chance}.
 */
@Internal
package townsfolk.lifecourse.rates;

import townsfolk.core.Internal;
