/** The folder of a shard inside the folder of the search index. The first shard has no folder of its own. */
export const shardFolder = (index: number): string => (index ? `shard-${index}/` : '');
