/* Runs a project's program on a runner.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/debugger.h"

#include "debug/runner.h"
#include "ui/debugger/run-summary.h"
#include "ui/util/object.h"
#include "ui/util/settings.h"
#include "ui/util/throttle.h"

#define CHANGED_INTERVAL_MS 80
#define ANNOUNCE_INTERVAL_MS 500
#define SLOW_SPEED 100

/* Where the run will be once the runner has carried out the queued commands. Snapshots come later,
 * and commands in quick succession must do the same as commands with time between them. */
typedef enum
{
  PHASE_LOADED,
  PHASE_STARTED,
  PHASE_ENDED,
} Phase;

struct _B32Debugger
{
  GObject parent_instance;

  B32Project *project;
  B32RunSummary *summary;
  B32Runner *runner;
  B32Throttle changed;
  B32Throttle announce;
  B32Snapshot *snapshot;
  B32Snapshot *reported_stop; /* The last one for which "stopped" was emitted, while it holds. */

  /* What the runner was last given. */
  B32Program *program;
  char *text; /* NULL if the program only stands in for a source with errors. */
  B32LineMap *line_map;
  guint64 loaded_cycle_limit;
  B32Program *equivalent; /* The project's newest program that is the same as the loaded one. */
  Phase phase;

  double speed;
  guint64 cycle_limit;
  gboolean counting;
};

G_DEFINE_FINAL_TYPE (B32Debugger, b32_debugger, G_TYPE_OBJECT)

enum
{
  PROP_PROJECT = 1,
  PROP_SUMMARY,
  PROP_SNAPSHOT,
  PROP_SPEED,
  PROP_COUNTING,
  PROP_CYCLE_LIMIT,
  PROP_CAN_STOP,
  PROP_CAN_GO_BACK,
  N_PROPS
};

enum
{
  CHANGED,
  ANNOUNCE,
  LOADED,
  REFUSED,
  STOPPED,
  N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static void
notify (B32Debugger *self, guint property)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[property]);
}

static void
notify_abilities (B32Debugger *self)
{
  notify (self, PROP_CAN_STOP);
  notify (self, PROP_CAN_GO_BACK);
}

static void
emit_changed (gpointer self)
{
  b32_run_summary_update (B32_DEBUGGER (self)->summary, self);
  notify_abilities (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
emit_announce (gpointer self)
{
  g_signal_emit (self, signals[ANNOUNCE], 0);
}

static void
refresh (B32Debugger *self, gboolean at_once)
{
  if (self->snapshot == NULL)
    return;

  b32_throttle_request (&self->changed, at_once);
  b32_throttle_request (&self->announce, at_once);
}

static gboolean
has_same_status (const B32Snapshot *old, const B32Snapshot *new)
{
  return old != NULL && old->program == new->program && old->status == new->status &&
         old->is_searching == new->is_searching;
}

static void
report_stop (B32Debugger *self, gboolean is_moving)
{
  B32Snapshot *snapshot = self->snapshot;
  g_autoptr (B32Snapshot) reported = self->reported_stop;

  self->reported_stop = NULL;
  if (is_moving || snapshot->reason == B32_REASON_NONE)
    return;

  if (!b32_runner_is_settled (self->runner))
    {
      self->reported_stop = g_steal_pointer (&reported);
      return;
    }

  self->reported_stop = b32_snapshot_ref (snapshot);
  if (!has_same_status (reported, snapshot) || reported->reason != snapshot->reason ||
      reported->state->steps != snapshot->state->steps)
    g_signal_emit (self, signals[STOPPED], 0);
}

static void
on_snapshot (B32Snapshot *snapshot, gpointer user_data)
{
  B32Debugger *self = user_data;
  g_autoptr (B32Snapshot) old = self->snapshot;
  gboolean is_moving = snapshot->status == B32_STATUS_RUNNING || snapshot->is_searching;
  gboolean has_ended = snapshot->status == B32_STATUS_HALTED ||
                       snapshot->status == B32_STATUS_FAULT || snapshot->status == B32_STATUS_READY;

  self->snapshot = b32_snapshot_ref (snapshot);
  if (self->phase != PHASE_LOADED && b32_runner_is_settled (self->runner))
    self->phase = has_ended ? PHASE_ENDED : PHASE_STARTED;

  notify (self, PROP_SNAPSHOT);
  refresh (self, !is_moving || !has_same_status (old, snapshot));
  report_stop (self, is_moving);
}

static void
send_breakpoints (B32Debugger *self)
{
  b32_runner_set_breakpoints (
      self->runner, b32_breakpoint_manager_resolve (b32_project_get_breakpoints (self->project),
                                                    self->program, self->line_map));
}

static void
mark_up_to_date (B32Debugger *self)
{
  g_clear_pointer (&self->equivalent, b32_program_unref);
  self->equivalent = b32_program_ref (b32_project_get_program (self->project));
}

static guint64
get_effective_cycle_limit (B32Debugger *self, const B32Machine *machine)
{
  return machine->has_cycles ? self->cycle_limit : G_MAXUINT64;
}

/* A source with errors gets an empty machine, so that there are registers and a screen to show. */
static void
load (B32Debugger *self, B32Program *program)
{
  B32Document *document = b32_project_get_document (self->project);
  gboolean can_run = program->n_errors == 0;
  g_autoptr (B32Program) old = self->program;

  g_free (self->text);
  self->text = can_run ? b32_document_get_text (document) : NULL;
  self->program =
      can_run ? b32_program_ref (program) : b32_assemble (program->machine, "", &program->options);
  self->loaded_cycle_limit = get_effective_cycle_limit (self, program->machine);
  self->phase = PHASE_LOADED;
  g_clear_object (&self->line_map);
  self->line_map = b32_line_map_new (document);
  mark_up_to_date (self);

  b32_runner_load (self->runner, self->program, g_random_int (), self->loaded_cycle_limit);
  send_breakpoints (self);
  if (old == NULL || old->machine != program->machine)
    {
      self->speed = b32_settings_get_speed (program->machine);
      b32_runner_set_speed (self->runner, self->speed);
      notify (self, PROP_SPEED);
    }
  g_signal_emit (self, signals[LOADED], 0);
}

/* Compares the texts, so that an edit and its undoing leave a run up to date. */
static gboolean
is_loaded (B32Debugger *self, const B32Program *program)
{
  const B32Options *old = &self->program->options;
  const B32Options *new = &program->options;
  g_autofree char *text = NULL;

  if (self->text == NULL || program->machine != self->program->machine ||
      get_effective_cycle_limit (self, program->machine) != self->loaded_cycle_limit)
    return FALSE;
  if (program == self->program)
    return TRUE;
  if (old->has_origin != new->has_origin || old->origin != new->origin ||
      old->classic != new->classic)
    return FALSE;

  text = b32_document_get_text (b32_project_get_document (self->project));
  return g_str_equal (text, self->text);
}

static void
on_program_changed (B32Debugger *self)
{
  B32Program *program = b32_project_get_runnable (self->project);

  if (is_loaded (self, program))
    mark_up_to_date (self);
  else if (self->phase == PHASE_LOADED ||
           (self->phase == PHASE_ENDED && program->machine != self->program->machine))
    load (self, program);

  refresh (self, TRUE);
}

/* Makes sure that the runner has the text as it is now, and can go on from where it is. */
static gboolean
begin_run (B32Debugger *self, gboolean afresh)
{
  B32Program *program = b32_project_get_runnable (self->project);

  if (program->n_errors > 0)
    {
      g_signal_emit (self, signals[REFUSED], 0);
      return FALSE;
    }

  if (afresh || self->phase == PHASE_ENDED || !is_loaded (self, program))
    load (self, program);
  self->phase = PHASE_STARTED;
  return TRUE;
}

static gboolean
begin_step (B32Debugger *self)
{
  if (self->phase == PHASE_STARTED)
    return TRUE;

  /* One step too many must not throw away the run that has just ended. */
  if (self->phase == PHASE_ENDED && b32_debugger_is_settled (self) &&
      self->snapshot->status != B32_STATUS_READY &&
      is_loaded (self, b32_project_get_runnable (self->project)))
    return FALSE;

  return begin_run (self, FALSE);
}

/* A source with errors has no history to move in or edit. */
static gboolean
begin_seek (B32Debugger *self)
{
  if (self->text != NULL)
    self->phase = PHASE_STARTED;
  return self->text != NULL;
}

static void
send_if (B32Debugger *self, gboolean is_ready, void (*command) (B32Runner *runner))
{
  if (is_ready)
    command (self->runner);
  notify_abilities (self);
}

void
b32_debugger_reset (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  load (self, b32_project_get_runnable (self->project));
  b32_breakpoint_manager_clear_watchpoints (b32_project_get_breakpoints (self->project));
}

void
b32_debugger_run (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_run (self, FALSE), b32_runner_run);
}

void
b32_debugger_restart (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_run (self, TRUE), b32_runner_run);
}

void
b32_debugger_pause (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, TRUE, b32_runner_pause);
}

void
b32_debugger_stop (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  if (self->phase == PHASE_STARTED)
    self->phase = PHASE_ENDED;
  send_if (self, TRUE, b32_runner_stop);
}

void
b32_debugger_step (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_step (self), b32_runner_step);
}

void
b32_debugger_step_over (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_step (self), b32_runner_step_over);
}

void
b32_debugger_step_out (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_step (self), b32_runner_step_out);
}

void
b32_debugger_step_back (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_seek (self), b32_runner_step_back);
}

void
b32_debugger_run_back (B32Debugger *self)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  send_if (self, begin_seek (self), b32_runner_run_back);
}

gboolean
b32_debugger_run_to_line (B32Debugger *self, guint line)
{
  const B32Line *code;

  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  if (!begin_run (self, FALSE))
    return TRUE;

  code = b32_line_map_find_code (self->line_map, self->program, line);
  if (code != NULL)
    b32_runner_run_to (self->runner, code->address);
  notify_abilities (self);
  return code != NULL;
}

void
b32_debugger_seek (B32Debugger *self, guint64 step)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  if (begin_seek (self))
    b32_runner_seek (self->runner, step);
  notify_abilities (self);
}

void
b32_debugger_find_writer (B32Debugger *self, guint32 address, guint32 n_cells)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  /* The same question twice gets its answer twice. */
  g_clear_pointer (&self->reported_stop, b32_snapshot_unref);
  if (self->snapshot != NULL && self->snapshot->last_step > 0)
    begin_seek (self);
  b32_runner_find_writer (self->runner, address, n_cells);
  notify_abilities (self);
}

void
b32_debugger_set_register (B32Debugger *self, guint index, gint64 value)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  if (begin_seek (self))
    b32_runner_set_register (self->runner, index, value);
}

void
b32_debugger_set_cell (B32Debugger *self, guint32 address, gint64 value)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  if (begin_seek (self))
    b32_runner_set_cell (self->runner, address, value);
}

void
b32_debugger_send_input (B32Debugger *self, const guint8 *bytes, gsize length)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  b32_runner_send_input (self->runner, bytes, length);
}

void
b32_debugger_set_speed (B32Debugger *self, double speed)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  b32_settings_set_speed (self->program->machine, speed);
  self->speed = speed;
  b32_runner_set_speed (self->runner, speed);
  notify (self, PROP_SPEED);
  refresh (self, TRUE);
}

void
b32_debugger_set_cycle_limit (B32Debugger *self, guint64 limit)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  self->cycle_limit = limit;
  notify (self, PROP_CYCLE_LIMIT);
  on_program_changed (self);
}

void
b32_debugger_set_counting (B32Debugger *self, gboolean counting)
{
  g_return_if_fail (B32_IS_DEBUGGER (self));

  self->counting = counting;
  b32_runner_set_counting (self->runner, counting);
  notify (self, PROP_COUNTING);
}

double
b32_debugger_get_speed (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), 0);

  return self->speed;
}

guint64
b32_debugger_get_cycle_limit (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), G_MAXUINT64);

  return self->cycle_limit;
}

B32Project *
b32_debugger_get_project (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), NULL);

  return self->project;
}

B32RunSummary *
b32_debugger_get_summary (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), NULL);

  return self->summary;
}

B32Snapshot *
b32_debugger_get_snapshot (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), NULL);

  return self->snapshot;
}

B32LineMap *
b32_debugger_get_line_map (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), NULL);

  return self->line_map;
}

gboolean
b32_debugger_is_settled (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  return self->snapshot != NULL && b32_runner_is_settled (self->runner);
}

gboolean
b32_debugger_is_out_of_date (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  return b32_project_get_program (self->project) != self->equivalent ||
         get_effective_cycle_limit (self, self->program->machine) != self->loaded_cycle_limit;
}

gboolean
b32_debugger_is_active (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  return self->snapshot != NULL && (self->snapshot->status == B32_STATUS_RUNNING ||
                                    self->snapshot->status == B32_STATUS_WAITING);
}

gboolean
b32_debugger_is_slow (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  return self->speed > 0 && self->speed <= SLOW_SPEED;
}

gboolean
b32_debugger_is_editable (B32Debugger *self)
{
  g_return_val_if_fail (B32_IS_DEBUGGER (self), FALSE);

  return self->snapshot != NULL && self->text != NULL && !b32_debugger_is_active (self) &&
         !self->snapshot->is_searching;
}

int
b32_debugger_find_line (B32Debugger *self, guint32 address)
{
  const B32Line *line;

  g_return_val_if_fail (B32_IS_DEBUGGER (self), -1);

  /* The line map is for the newest program, which the snapshot may not show yet. */
  if (self->snapshot == NULL || self->snapshot->program != self->program)
    return -1;

  line = b32_state_find_line (self->snapshot->state, self->program, address);
  return line != NULL ? b32_line_map_to_current (self->line_map, line->line) : -1;
}

static void
b32_debugger_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32Debugger *self = B32_DEBUGGER (object);
  const B32Snapshot *snapshot = self->snapshot;
  gboolean may_move = !b32_debugger_is_settled (self) || b32_debugger_is_active (self);

  switch (id)
    {
    case PROP_PROJECT:
      g_value_set_object (value, self->project);
      break;
    case PROP_SUMMARY:
      g_value_set_object (value, self->summary);
      break;
    case PROP_SNAPSHOT:
      g_value_set_pointer (value, self->snapshot);
      break;
    case PROP_SPEED:
      g_value_set_double (value, self->speed);
      break;
    case PROP_COUNTING:
      g_value_set_boolean (value, self->counting);
      break;
    case PROP_CYCLE_LIMIT:
      g_value_set_uint64 (value, self->cycle_limit);
      break;
    case PROP_CAN_STOP:
      g_value_set_boolean (value, may_move || snapshot->status == B32_STATUS_PAUSED ||
                                      snapshot->is_searching);
      break;
    case PROP_CAN_GO_BACK:
      g_value_set_boolean (value, may_move || snapshot->state->steps > snapshot->first_step);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_debugger_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_SPEED)
    b32_debugger_set_speed (B32_DEBUGGER (object), g_value_get_double (value));
  else if (id == PROP_COUNTING)
    b32_debugger_set_counting (B32_DEBUGGER (object), g_value_get_boolean (value));
  else if (id == PROP_CYCLE_LIMIT)
    b32_debugger_set_cycle_limit (B32_DEBUGGER (object), g_value_get_uint64 (value));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_debugger_finalize (GObject *object)
{
  B32Debugger *self = B32_DEBUGGER (object);

  b32_runner_free (self->runner);
  b32_throttle_cancel (&self->changed);
  b32_throttle_cancel (&self->announce);
  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  g_clear_pointer (&self->reported_stop, b32_snapshot_unref);
  b32_program_unref (self->program);
  b32_program_unref (self->equivalent);
  g_free (self->text);
  g_object_unref (self->line_map);
  g_object_unref (self->summary);
  g_object_unref (self->project);

  G_OBJECT_CLASS (b32_debugger_parent_class)->finalize (object);
}

static void
b32_debugger_class_init (B32DebuggerClass *klass)
{
  static const char *const names[] = { "changed", "announce", "loaded", "refused", "stopped" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_debugger_get_property;
  object_class->set_property = b32_debugger_set_property;
  object_class->finalize = b32_debugger_finalize;

  properties[PROP_PROJECT] =
      g_param_spec_object ("project", NULL, NULL, B32_TYPE_PROJECT, B32_PARAM_READABLE);
  properties[PROP_SUMMARY] =
      g_param_spec_object ("summary", NULL, NULL, B32_TYPE_RUN_SUMMARY, B32_PARAM_READABLE);
  properties[PROP_SNAPSHOT] = g_param_spec_pointer ("snapshot", NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_SPEED] =
      g_param_spec_double ("speed", NULL, NULL, 0, G_MAXDOUBLE, 0, B32_PARAM_READWRITE);
  properties[PROP_COUNTING] =
      g_param_spec_boolean ("counting", NULL, NULL, FALSE, B32_PARAM_READWRITE);
  properties[PROP_CYCLE_LIMIT] = g_param_spec_uint64 ("cycle-limit", NULL, NULL, 0, G_MAXUINT64,
                                                      G_MAXUINT64, B32_PARAM_READWRITE);
  properties[PROP_CAN_STOP] =
      g_param_spec_boolean ("can-stop", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_CAN_GO_BACK] =
      g_param_spec_boolean ("can-go-back", NULL, NULL, FALSE, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], B32_TYPE_DEBUGGER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
b32_debugger_init (B32Debugger *self)
{
  self->runner = b32_runner_new (on_snapshot, self);
  self->summary = g_object_new (B32_TYPE_RUN_SUMMARY, NULL);
  self->cycle_limit = G_MAXUINT64;
  b32_throttle_init (&self->changed, CHANGED_INTERVAL_MS, emit_changed, self);
  b32_throttle_init (&self->announce, ANNOUNCE_INTERVAL_MS, emit_announce, self);
}

B32Debugger *
b32_debugger_new (B32Project *project)
{
  B32Debugger *self;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_DEBUGGER, NULL);
  self->project = g_object_ref (project);
  load (self, b32_project_get_runnable (project));

  B32_CONNECT (project, "notify::program", on_program_changed, self);
  B32_CONNECT (b32_project_get_breakpoints (project), "changed", send_breakpoints, self);
  return self;
}
