/* An example of an outside solver: restarted descent by swaps for the permutation flow shop.
   Build: cc -O2 -o rival rival.c      Run: ./rival FILE SEED SECONDS
   FILE has the numbers of jobs and machines, and then one row of times per machine. Each better order is printed at once. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MAX_JOBS = 1000, MAX_MACHINES = 100 };
static int jobs, machines, times[MAX_MACHINES][MAX_JOBS], order[MAX_JOBS];

static long makespan(void) {
  long ends[MAX_MACHINES + 1] = {0};
  for (int at = 0; at < jobs; at++)
    for (int m = 1; m <= machines; m++) ends[m] = (ends[m] > ends[m - 1] ? ends[m] : ends[m - 1]) + times[m - 1][order[at]];
  return ends[machines];
}

static void swap(int a, int b) {
  int job = order[a];
  order[a] = order[b];
  order[b] = job;
}

static double now(void) {
  struct timespec moment;
  timespec_get(&moment, TIME_UTC);
  return moment.tv_sec + moment.tv_nsec / 1e9;
}

static int read_shop(FILE *file) {
  if (!file || fscanf(file, "%d %d", &jobs, &machines) != 2) return 0;
  if (jobs < 1 || jobs > MAX_JOBS || machines < 1 || machines > MAX_MACHINES) return 0;
  for (int m = 0; m < machines; m++)
    for (int job = 0; job < jobs; job++)
      if (fscanf(file, "%d", &times[m][job]) != 1) return 0;
  return 1;
}

int main(int argc, char **argv) {
  if (argc != 4 || !read_shop(fopen(argv[1], "r"))) return fputs("Usage: rival FILE SEED SECONDS\n", stderr), 2;
  srand(atoi(argv[2]));
  double end = now() + atof(argv[3]);
  long best = -1;
  for (int at = 0; at < jobs; at++) order[at] = at;
  do {
    for (int at = 1; at < jobs; at++) swap(at, rand() % (at + 1));
    long cost = makespan();
    for (int failures = 0; failures < 4 * jobs * jobs && now() < end; failures++) {
      int a = rand() % jobs, b = rand() % jobs;
      swap(a, b);
      long next = makespan();
      if (next < cost) failures = 0;
      if (next <= cost) cost = next;
      else swap(a, b);
    }
    if (best >= 0 && cost >= best) continue;
    best = cost;
    for (int at = 0; at < jobs; at++) printf("%d%c", order[at] + 1, at + 1 < jobs ? ',' : '\n');
    fflush(stdout);
  } while (now() < end);
  return 0;
}
