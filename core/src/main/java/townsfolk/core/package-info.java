/** What every module shares lives in the packages below. This one only holds {@link townsfolk.core.Internal}. */
package townsfolk.core;
