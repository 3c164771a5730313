/** Values cannot be added or combined. The message gives the cause, and its catcher adds the place. */
export class Mismatch extends Error {}
