// A chunk of its own: chalk builds its tables when it is loaded, which output without colour need not wait for.
export { Chalk } from 'chalk';
