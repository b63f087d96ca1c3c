/** Finding the features' weights. Plugins: {@link bravo.mt.api.tune.Tuner}. */
package bravo.mt.api.tune;
