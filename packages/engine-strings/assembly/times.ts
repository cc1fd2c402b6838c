// About how many nanoseconds things take. Choices go by these and never by a clock.
export const NS_PER_SIGNATURE: f32 = 0.5;
export const NS_PER_SURVIVOR: f32 = 3;
/** One column of one strip, for a whole batch. */
export const NS_PER_STEP: f32 = 3;
export const NS_PER_PROBE: f32 = 20;
export const NS_PER_ENTRY: f32 = 25;
