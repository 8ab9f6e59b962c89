// Preloaded into a C program. Prints the options of its first call of getopt_long, and ends it.
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Indexed by no_argument, required_argument and optional_argument.
static const char *TAKES[] = {"false", "true", "null"};

int getopt_long(int argc, char *const argv[], const char *letters, const struct option *options, int *index) {
  const char *comma = "";
  printf("DECLARED {");
  for (; options->name; options++, comma = ",") printf("%s\"--%s\":%s", comma, options->name, TAKES[options->has_arg]);
  for (; *letters; letters++) {
    if (!strchr("+-:;", *letters)) printf(",\"-%c\":%s", *letters, TAKES[strspn(letters + 1, ":")]);
  }
  printf("}\n");
  exit(0);
}
