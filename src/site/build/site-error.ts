/** A fault in what the user asked for. Its message names the cause and the fix. */
export class SiteError extends Error {}

/** Mistakes in the course that show only once it is rendered. */
export class CourseError extends Error {}
