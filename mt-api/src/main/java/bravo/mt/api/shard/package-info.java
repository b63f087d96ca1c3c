/**
 * Training on a cluster. A plugin of another kind opts in with {@link bravo.mt.api.shard.ShardTrainer}; one that does
 * not needs nothing here. Plugins: {@link bravo.mt.api.shard.Runner}.
 */
package bravo.mt.api.shard;
