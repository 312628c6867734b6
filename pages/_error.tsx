// For the statuses without a page of their own, and for a crash in the browser.
export { default } from './500';
