/* Puts a run's state and values into words.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/wording.h"

#include <glib/gi18n.h>

#include "core/explain.h"

char *
b32_word_count (guint64 count)
{
  return g_strdup_printf ("%'" G_GUINT64_FORMAT, count);
}

char *
b32_word_steps (guint64 steps)
{
  g_autofree char *number = b32_word_count (steps);

  return g_strdup_printf (ngettext ("%s step", "%s steps", steps), number);
}

char *
b32_word_speed (double speed)
{
  g_autofree char *number = NULL;

  if (speed == 0)
    return g_strdup (_ ("Real Time"));
  if (speed == 4)
    return g_strdup (_ ("¼ second a step"));
  if (speed == 2)
    return g_strdup (_ ("½ second a step"));

  number = g_strdup_printf (speed <= 1 ? "%.3g" : "%'.10g", speed <= 1 ? 1 / speed : speed);
  if (speed <= 1)
    return g_strdup_printf (
        ngettext ("%s second a step", "%s seconds a step", speed == 1 ? 1UL : 2UL), number);
  return g_strdup_printf (_ ("%s steps a second"), number);
}

char *
b32_word_decimal (const B32Machine *machine, gint64 value, guint bits)
{
  if (machine->hex_prefix == NULL)
    return g_strdup ("");
  if (value >= ' ' && value <= '~' && (bits == 8 || machine->console != B32_CONSOLE_SCREEN))
    return g_strdup_printf ("%d '%c'", (int) value, (int) value);
  return g_strdup_printf ("%" G_GINT64_FORMAT, value);
}

char *
b32_word_value (const B32Machine *machine, gint64 value, guint bits)
{
  g_autofree char *native = b32_machine_format_value (machine, value, bits);
  g_autofree char *decimal = b32_word_decimal (machine, value, bits);

  return *decimal != '\0' ? g_strdup_printf ("%s (%s)", native, decimal)
                          : g_steal_pointer (&native);
}

char *
b32_word_register (const B32Register *info)
{
  return g_strconcat (g_ascii_isdigit (*info->name) ? "R" : "", info->name, NULL);
}

char *
b32_word_address (const B32Program *program, guint32 address)
{
  g_autofree char *number = b32_machine_format_address (program->machine, address);

  for (guint i = 0; i < program->symbols->len; i++)
    {
      const B32Symbol *symbol = g_ptr_array_index (program->symbols, i);
      gint64 offset = address - symbol->value;

      if (symbol->kind != B32_SYMBOL_DATA || offset < 0 || offset >= MAX (symbol->size, 1))
        continue;
      if (offset == 0)
        return g_strdup_printf ("%s (%s)", number, symbol->name);
      return g_strdup_printf ("%s (%s+%d)", number, symbol->name, (int) offset);
    }

  return g_steal_pointer (&number);
}

static char *
word_pause (const B32Snapshot *snapshot, int line)
{
  g_autofree char *place = NULL;

  if (snapshot->reason == B32_REASON_WATCHPOINT)
    {
      place = b32_word_address (snapshot->program, snapshot->address);
      return g_strdup_printf (_ ("Paused after a write to %s"), place);
    }
  if (line >= 0 && snapshot->reason == B32_REASON_BREAKPOINT)
    return g_strdup_printf (_ ("Paused at line %d, on a breakpoint"), line + 1);
  if (line >= 0)
    return g_strdup_printf (_ ("Paused at line %d"), line + 1);

  place = b32_machine_format_address (snapshot->program->machine, snapshot->state->ip);
  /* Translators: %s is an address. */
  return g_strdup_printf (_ ("Paused at %s"), place);
}

static char *
word_halt (const B32Snapshot *snapshot)
{
  if (snapshot->reason == B32_REASON_CYCLE_LIMIT)
    return g_strdup (_ ("Halted at the cycle limit"));
  if (snapshot->program->machine->has_exit_code)
    return g_strdup_printf (_ ("Halted with exit code %d"), snapshot->state->exit_code);
  return g_strdup (_ ("Halted"));
}

char *
b32_word_status (B32Debugger *debugger)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (debugger);
  int line = b32_debugger_find_line (debugger, snapshot->state->ip);

  if (snapshot->is_searching)
    return g_strdup (_ ("Running through the history"));

  switch (snapshot->status)
    {
    case B32_STATUS_RUNNING:
      return g_strdup (_ ("Running"));
    case B32_STATUS_PAUSED:
      return word_pause (snapshot, line);
    case B32_STATUS_WAITING:
      return g_strdup (_ ("Waiting for input"));
    case B32_STATUS_HALTED:
      return word_halt (snapshot);
    case B32_STATUS_FAULT:
      /* Translators: %s says what went wrong. */
      return line >= 0 ? g_strdup_printf (_ ("Fault at line %d: %s"), line + 1, snapshot->message)
                       : g_strdup_printf (_ ("Fault: %s"), snapshot->message);
    case B32_STATUS_READY:
    default:
      return g_strdup (_ ("Ready"));
    }
}

char *
b32_word_next_step (B32Debugger *debugger)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (debugger);
  const B32Program *program = snapshot->program;

  if (snapshot->is_searching)
    return g_strdup ("");

  switch (snapshot->status)
    {
    case B32_STATUS_RUNNING:
      if (!b32_debugger_is_slow (debugger))
        return g_strdup ("");
      G_GNUC_FALLTHROUGH;
    case B32_STATUS_PAUSED:
      return b32_explain_next_step (snapshot->state, program);
    case B32_STATUS_WAITING:
      if (snapshot->message != NULL)
        return g_strdup (snapshot->message);
      return g_strdup (program->machine->console == B32_CONSOLE_TERMINAL_LINES
                           ? _ ("Type in the terminal, then press Enter")
                           : _ ("Press a key in the terminal"));
    case B32_STATUS_HALTED:
      return g_strdup (_ ("The program has ended. Step back to see how it got here."));
    case B32_STATUS_FAULT:
      return b32_word_status (debugger);
    case B32_STATUS_READY:
    default:
      return g_strdup (_ ("Press F5 to run the program, or F7 to take one step"));
    }
}

char *
b32_word_arrival (B32Debugger *debugger)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (debugger);
  g_autofree char *place = b32_word_address (snapshot->program, snapshot->address);
  g_autofree char *step = b32_word_count (snapshot->state->steps + 1);
  int line = b32_debugger_find_line (debugger, snapshot->state->ip);

  switch (snapshot->reason)
    {
    case B32_REASON_WRITER:
      if (line < 0)
        return g_strdup_printf (_ ("%s was last written in step %s"), place, step);
      return g_strdup_printf (_ ("%s was last written by line %d, in step %s"), place, line + 1,
                              step);
    case B32_REASON_EDITED:
      return g_strdup_printf (_ ("You changed %s yourself, at this step"), place);
    case B32_REASON_NO_WRITER:
      return g_strdup_printf (_ ("Nothing has written %s in this run"), place);
    case B32_REASON_NO_EARLIER_STOP:
      return g_strdup (_ ("No earlier breakpoint was met: this is the start of the run"));
    case B32_REASON_NO_CALLER:
      return g_strdup (_ ("There is no subroutine to step out of"));
    default:
      return NULL;
    }
}
