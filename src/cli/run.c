/* b32 run: connects a run to the standard streams, and reports how it ended.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/console.h"
#include "cli/result.h"
#include "render/screen-painter.h"

#define MAX_JSON_OUTPUT_MIB 16

static gssize
read_stdin (gpointer data, guint8 *buffer, gsize size)
{
  return b32_console_read (buffer, size);
}

static void
write_stdout (gpointer data, const guint8 *bytes, gsize length)
{
  if (b32_console_get_interruption () == 0)
    (void) fwrite_unlocked (bytes, 1, length, stdout);
}

static gboolean
flush_and_wait (gpointer data, gint64 deadline)
{
  (void) fflush (stdout);
  if (ferror (stdout))
    return FALSE;

  b32_console_sleep_until (deadline);
  return b32_console_get_interruption () == 0;
}

static void
print_step (gpointer data, const B32Step *step, const char *instruction, const B32State *state)
{
  const B32Machine *machine = ((const B32Program *) data)->machine;
  g_autofree char *address = b32_machine_format_address (machine, step->address);

  g_fprintf (stderr, "%6" G_GUINT64_FORMAT "  %5s  %-20s", state->steps, address, instruction);
  for (guint i = 0; i < machine->n_registers; i++)
    {
      const B32Register *info = &machine->registers[i];
      g_autofree char *value =
          b32_machine_format_value (machine, machine->get_register (state, i), info->bits);

      if (!info->is_ip)
        g_fprintf (stderr, " %s=%s", info->name, value);
    }
  g_fprintf (stderr, "\n");
}

static B32Exit
report_outcome (const B32Input *input, B32Run *run, B32RunOutcome outcome)
{
  const B32State *state = b32_run_get_state (run);
  g_autofree char *steps = g_strdup_printf ("%" G_GUINT64_FORMAT, state->steps);
  g_autofree char *note = NULL;

  if (outcome == B32_RUN_FAULTED)
    {
      b32_input_report (input, b32_state_find_line (state, input->program, state->ip), "error",
                        b32_run_get_fault (run));
      return B32_EXIT_FAULT;
    }

  if (outcome == B32_RUN_OUTPUT_LIMIT)
    note = g_strdup_printf (_ ("stopped, since --json holds at most %u MiB of output"),
                            MAX_JSON_OUTPUT_MIB);
  else if (outcome == B32_RUN_CYCLE_LIMIT)
    note = g_strdup (_ ("stopped at the cycle limit"));
  else if (outcome != B32_RUN_HALTED)
    note = g_strdup_printf (_ ("stopped at step %s"), steps);
  else if (state->exit_code != 0)
    note = g_strdup_printf (_ ("halted with exit code %d"), state->exit_code);

  if (note != NULL)
    b32_input_report (input, NULL, "note", note);
  return outcome == B32_RUN_HALTED ? B32_EXIT_DONE : B32_EXIT_LIMIT;
}

static B32Exit
save_screenshot (const B32Arguments *arguments, const B32Machine *machine, const B32State *state)
{
  const guint8 *screens[B32_MAX_SCREENS] = { NULL };
  g_autoptr (GBytes) png = NULL;

  for (guint i = 0; i < state->n_screens; i++)
    screens[i] = machine->get_screen (state, i);
  png = b32_screens_to_png (screens, state->n_screens);

  return b32_write_output (arguments, arguments->screenshot, png);
}

B32Exit
b32_command_run (const B32Arguments *arguments, const B32Input *input)
{
  const B32Machine *machine = input->program->machine;
  const B32RunOptions options = {
    .seed = arguments->seed,
    .max_steps = arguments->max_steps,
    .max_cycles = arguments->max_cycles,
    .max_output = (guint64) MAX_JSON_OUTPUT_MIB * 1024 * 1024,
    .speed = arguments->hz,
  };
  const B32RunHost host = {
    .read = read_stdin,
    .write = arguments->json ? NULL : write_stdout,
    .wait = flush_and_wait,
    .trace = arguments->trace ? print_step : NULL,
    .data = input->program,
  };
  g_autoptr (B32Run) run = b32_run_new (input->program, &options);
  B32RunOutcome outcome;
  B32Exit status;

  /* The fault's message is a field of the JSON, which is the same in every language. */
  if (arguments->json)
    (void) setlocale (LC_MESSAGES, "C");

  b32_console_open (machine->console == B32_CONSOLE_TERMINAL_KEYS);
  outcome = b32_run_execute (run, &host);
  b32_console_close ();

  if (arguments->json)
    b32_print_json (machine, run, outcome);
  else
    b32_print_screens (machine, b32_run_get_state (run));
  (void) fflush (stdout);

  /* A reader such as head has closed the pipe, which is no error. */
  if (b32_console_get_interruption () == SIGPIPE)
    return B32_EXIT_DONE;

  status = report_outcome (input, run, outcome);
  if (arguments->screenshot != NULL &&
      save_screenshot (arguments, machine, b32_run_get_state (run)) != B32_EXIT_DONE)
    return B32_EXIT_BAD_FILE;
  return status;
}
