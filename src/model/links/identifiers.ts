export * from '../../vocabulary/identifiers.js';
