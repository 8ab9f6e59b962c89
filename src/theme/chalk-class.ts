// A separate lazy chunk: chalk builds its tables when it is loaded, and output without colour does not need them.
export { Chalk } from 'chalk';
