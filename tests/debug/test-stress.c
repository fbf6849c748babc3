/* Random commands at a live runner, to be run under ThreadSanitizer: no race, and no hang.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "debug/observer.h"
#include "debug/random-program.h"

#include <string.h>

#define N_COMMANDS 10000

static guint32
pick (GRand *rand, guint64 n_choices)
{
  return (guint32) g_rand_int_range (rand, 0, (gint32) MIN (n_choices, G_MAXINT32));
}

static void
load_something (Observer *observer, GRand *rand)
{
  const B32Machine *const *machines = b32_machine_list ();
  guint n_machines = 1;

  while (machines[n_machines] != NULL)
    n_machines++;
  observer_load (observer, random_program_new (machines[pick (rand, n_machines)], rand));
}

static void
set_breakpoints (const Observer *observer, GRand *rand)
{
  const B32Program *program = observer->program;
  B32Breakpoints *breakpoints = b32_breakpoints_new (program->machine);
  g_autoptr (B32Condition) condition = b32_condition_parse ("[4] & 1", program, NULL);

  b32_breakpoints_add (breakpoints, program->entry + pick (rand, 40), condition);
  b32_breakpoints_watch (breakpoints, pick (rand, 40), pick (rand, 10));
  b32_runner_set_breakpoints (observer->runner, breakpoints);
}

static void
give_command (Observer *observer, GRand *rand)
{
  static void (*const plain[]) (B32Runner *) = {
    b32_runner_run,       b32_runner_run,      b32_runner_run,       b32_runner_pause,
    b32_runner_stop,      b32_runner_step,     b32_runner_step_over, b32_runner_step_out,
    b32_runner_step_back, b32_runner_run_back,
  };
  static const double speeds[] = { 0, 0, 0.2, 100, 1000, 1e6 };
  B32Runner *runner = observer->runner;
  const char *input = random_input (rand);

  switch (pick (rand, 24))
    {
    case 0:
      observer_load (observer, b32_program_ref (observer->program));
      break;
    case 1:
      load_something (observer, rand);
      break;
    case 2:
      b32_runner_set_speed (runner, speeds[pick (rand, G_N_ELEMENTS (speeds))]);
      break;
    case 3:
      set_breakpoints (observer, rand);
      break;
    case 4:
      b32_runner_set_counting (runner, pick (rand, 4) == 0);
      break;
    case 5:
      b32_runner_seek (runner, pick (rand, 1U << pick (rand, 20)));
      break;
    case 6:
      b32_runner_find_writer (runner, pick (rand, 10), pick (rand, 3));
      break;
    case 7:
      b32_runner_run_to (runner, observer->program->entry + pick (rand, 40));
      break;
    case 8:
      b32_runner_set_register (runner, pick (rand, 20), g_rand_int (rand));
      break;
    case 9:
      b32_runner_set_cell (runner, pick (rand, 10), g_rand_int (rand));
      break;
    case 10:
      b32_runner_send_input (runner, (const guint8 *) input, strlen (input));
      break;
    default:
      plain[pick (rand, G_N_ELEMENTS (plain))](runner);
    }
}

static void
test_random_commands (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (32);
  guint n_given = 0;

  /* Each round ends by closing the runner at whatever it is doing. */
  while (n_given < N_COMMANDS)
    {
      g_autoptr (Observer) observer = observer_new ();

      load_something (observer, rand);
      for (guint i = pick (rand, 300); i > 0; i--, n_given++)
        {
          give_command (observer, rand);
          g_main_context_iteration (NULL, FALSE);
          if (pick (rand, 30) == 0)
            observer_settle (observer);
        }

      if (pick (rand, 2) == 0)
        {
          b32_runner_stop (observer->runner);
          g_assert_cmpint (observer_settle (observer)->status, ==, B32_STATUS_READY);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stress/random-commands", test_random_commands);
  return g_test_run ();
}
