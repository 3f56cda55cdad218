/**
 * The slots of the memory that a kernel shares with its watcher: how often the stop button has been pressed, how many
 * presses the kernel has heard, and how many searches and experiments are under way.
 */
export const [PRESSED, HEARD, UNDER_WAY]: readonly number[] = [0, 1, 2];
