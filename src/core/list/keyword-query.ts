/** The query for the works that have this keyword. The editor writes it for a topic page. */
export const keywordQuery = (keyword: string): string => `@*[keyword="${keyword.replaceAll('"', '')}"]`;
