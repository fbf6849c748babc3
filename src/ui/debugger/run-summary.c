/* Puts a run's state into words.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/run-summary.h"

#include <glib/gi18n.h>

#include "core/explain.h"
#include "ui/util/format.h"
#include "ui/util/object.h"

enum
{
  PROP_STATUS = 1,
  PROP_ICON_NAME,
  PROP_STEPS,
  PROP_CYCLES,
  PROP_SPEED,
  PROP_NEXT_STEP,
  PROP_RUN_STATE,
  PROP_HAS_CYCLES,
  PROP_FAULTED,
  PROP_HAS_MESSAGE,
  PROP_IDLE,
  PROP_OUT_OF_DATE,
  PROP_SEARCHING,
  PROP_SEARCH_PROGRESS,
  N_PROPS
};

struct _B32RunSummary
{
  GObject parent_instance;

  GValue values[N_PROPS];
};

G_DEFINE_FINAL_TYPE (B32RunSummary, b32_run_summary, G_TYPE_OBJECT)

static GParamSpec *properties[N_PROPS];

static char *
format_pause (const B32Snapshot *snapshot, int line)
{
  g_autofree char *place = NULL;

  if (snapshot->reason == B32_REASON_WATCHPOINT)
    {
      place = b32_format_address (snapshot->program, snapshot->address);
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
format_halt (const B32Snapshot *snapshot)
{
  if (snapshot->reason == B32_REASON_CYCLE_LIMIT)
    return g_strdup (_ ("Halted at the cycle limit"));
  if (snapshot->program->machine->has_exit_code)
    return g_strdup_printf (_ ("Halted with exit code %d"), snapshot->state->exit_code);
  return g_strdup (_ ("Halted"));
}

char *
b32_format_status (B32Debugger *debugger)
{
  const B32Snapshot *snapshot;
  int line;

  g_return_val_if_fail (B32_IS_DEBUGGER (debugger), NULL);

  snapshot = b32_debugger_get_snapshot (debugger);
  line = b32_debugger_find_line (debugger, snapshot->state->ip);
  if (snapshot->is_searching)
    return g_strdup (_ ("Running through the history"));

  switch (snapshot->status)
    {
    case B32_STATUS_RUNNING:
      return g_strdup (_ ("Running"));
    case B32_STATUS_PAUSED:
      return format_pause (snapshot, line);
    case B32_STATUS_WAITING:
      return g_strdup (_ ("Waiting for input"));
    case B32_STATUS_HALTED:
      return format_halt (snapshot);
    case B32_STATUS_FAULT:
      /* Translators: %s says what went wrong. */
      return line >= 0 ? g_strdup_printf (_ ("Fault at line %d: %s"), line + 1, snapshot->message)
                       : g_strdup_printf (_ ("Fault: %s"), snapshot->message);
    case B32_STATUS_READY:
    default:
      return g_strdup (_ ("Ready"));
    }
}

static char *
format_next_step (B32Debugger *debugger)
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
      return b32_format_status (debugger);
    case B32_STATUS_READY:
    default:
      return g_strdup (_ ("Press F5 to run the program, or F7 to take one step"));
    }
}

char *
b32_format_stop_reason (B32Debugger *debugger)
{
  const B32Snapshot *snapshot;
  g_autofree char *place = NULL;
  g_autofree char *step = NULL;
  int line;

  g_return_val_if_fail (B32_IS_DEBUGGER (debugger), NULL);

  snapshot = b32_debugger_get_snapshot (debugger);
  place = b32_format_address (snapshot->program, snapshot->address);
  step = b32_format_count (snapshot->state->steps + 1);
  line = b32_debugger_find_line (debugger, snapshot->state->ip);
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

static char *
format_cycles (B32Debugger *debugger)
{
  guint64 limit = b32_debugger_get_cycle_limit (debugger);
  guint64 cycles = b32_debugger_get_snapshot (debugger)->state->cycles;
  g_autofree char *used = b32_format_count (cycles);
  g_autofree char *allowed = b32_format_count (limit);

  if (limit == G_MAXUINT64)
    return g_strdup_printf (ngettext ("%s cycle", "%s cycles", cycles), used);
  return g_strdup_printf (ngettext ("%s of %s cycle", "%s of %s cycles", limit), used, allowed);
}

static const char *
get_run_state (B32Debugger *debugger)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (debugger);

  if (b32_debugger_is_active (debugger) || snapshot->is_searching)
    return "pause";
  if (snapshot->status == B32_STATUS_PAUSED && !b32_debugger_is_out_of_date (debugger))
    return "resume";
  return "run";
}

/* Takes @text. */
static void
set_string (B32RunSummary *self, guint id, char *text)
{
  gboolean is_new = g_strcmp0 (g_value_get_string (&self->values[id]), text) != 0;

  g_value_take_string (&self->values[id], text);
  if (is_new)
    g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
}

static void
set_boolean (B32RunSummary *self, guint id, gboolean is_set)
{
  if (g_value_get_boolean (&self->values[id]) == is_set)
    return;

  g_value_set_boolean (&self->values[id], is_set);
  g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
}

void
b32_run_summary_update (B32RunSummary *self, B32Debugger *debugger)
{
  static const char *const icons[] = {
    [B32_STATUS_READY] = "media-playback-stop-symbolic",
    [B32_STATUS_RUNNING] = "media-playback-start-symbolic",
    [B32_STATUS_PAUSED] = "media-playback-pause-symbolic",
    [B32_STATUS_WAITING] = "input-keyboard-symbolic",
    [B32_STATUS_HALTED] = "object-select-symbolic",
    [B32_STATUS_FAULT] = "dialog-error-symbolic",
  };
  const B32Snapshot *snapshot;
  B32Status status;

  g_return_if_fail (B32_IS_RUN_SUMMARY (self));
  g_return_if_fail (b32_debugger_get_snapshot (debugger) != NULL);

  snapshot = b32_debugger_get_snapshot (debugger);
  status = snapshot->status;
  set_string (self, PROP_STATUS, b32_format_status (debugger));
  set_string (self, PROP_ICON_NAME, g_strdup (icons[status]));
  set_string (self, PROP_STEPS, b32_format_steps (snapshot->state->steps));
  set_string (self, PROP_CYCLES, format_cycles (debugger));
  set_string (self, PROP_SPEED, b32_format_speed (b32_debugger_get_speed (debugger)));
  set_string (self, PROP_NEXT_STEP, format_next_step (debugger));
  set_string (self, PROP_RUN_STATE, g_strdup (get_run_state (debugger)));

  set_boolean (self, PROP_HAS_CYCLES, snapshot->program->machine->has_cycles);
  set_boolean (self, PROP_FAULTED, status == B32_STATUS_FAULT);
  set_boolean (self, PROP_HAS_MESSAGE, snapshot->message != NULL);
  set_boolean (self, PROP_IDLE, status == B32_STATUS_READY || status == B32_STATUS_HALTED);
  set_boolean (self, PROP_OUT_OF_DATE,
               b32_debugger_is_out_of_date (debugger) &&
                   (b32_debugger_is_active (debugger) || status == B32_STATUS_PAUSED));
  set_boolean (self, PROP_SEARCHING, snapshot->is_searching);

  if (snapshot->is_searching)
    {
      g_value_set_double (&self->values[PROP_SEARCH_PROGRESS],
                          CLAMP (snapshot->search_progress, 0, 1));
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SEARCH_PROGRESS]);
    }
}

static void
b32_run_summary_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_copy (&B32_RUN_SUMMARY (object)->values[id], value);
}

static void
b32_run_summary_finalize (GObject *object)
{
  for (guint id = 1; id < N_PROPS; id++)
    g_value_unset (&B32_RUN_SUMMARY (object)->values[id]);

  G_OBJECT_CLASS (b32_run_summary_parent_class)->finalize (object);
}

static void
b32_run_summary_class_init (B32RunSummaryClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_run_summary_get_property;
  object_class->finalize = b32_run_summary_finalize;

  properties[PROP_STATUS] = g_param_spec_string ("status", NULL, NULL, "", B32_PARAM_READABLE);
  properties[PROP_ICON_NAME] =
      g_param_spec_string ("icon-name", NULL, NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_STEPS] = g_param_spec_string ("steps", NULL, NULL, "", B32_PARAM_READABLE);
  properties[PROP_CYCLES] = g_param_spec_string ("cycles", NULL, NULL, "", B32_PARAM_READABLE);
  properties[PROP_SPEED] = g_param_spec_string ("speed", NULL, NULL, "", B32_PARAM_READABLE);
  properties[PROP_NEXT_STEP] =
      g_param_spec_string ("next-step", NULL, NULL, "", B32_PARAM_READABLE);
  properties[PROP_RUN_STATE] =
      g_param_spec_string ("run-state", NULL, NULL, "run", B32_PARAM_READABLE);
  properties[PROP_HAS_CYCLES] =
      g_param_spec_boolean ("has-cycles", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_FAULTED] =
      g_param_spec_boolean ("faulted", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_HAS_MESSAGE] =
      g_param_spec_boolean ("has-message", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_IDLE] = g_param_spec_boolean ("idle", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_OUT_OF_DATE] =
      g_param_spec_boolean ("out-of-date", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_SEARCHING] =
      g_param_spec_boolean ("searching", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_SEARCH_PROGRESS] =
      g_param_spec_double ("search-progress", NULL, NULL, 0, 1, 0, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
b32_run_summary_init (B32RunSummary *self)
{
  for (guint id = 1; id < N_PROPS; id++)
    g_param_value_set_default (properties[id],
                               g_value_init (&self->values[id], properties[id]->value_type));
}
