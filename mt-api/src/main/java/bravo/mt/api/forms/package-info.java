/** Rare and unseen word forms. Plugins: {@link bravo.mt.api.forms.MorphologyTrainer}. */
package bravo.mt.api.forms;
