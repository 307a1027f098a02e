/** Something that this machine lacks. The message tells the user what to do about it. */
export class SetupError extends Error {}
