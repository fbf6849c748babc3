/* Ties a document to a runner.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/debugger/debugger.h"

#include "ui/util/settings.h"
#include "ui/util/throttle.h"

#define CHANGED_INTERVAL_MS 80
#define ANNOUNCE_INTERVAL_MS 500
#define SLOW_SPEED 100

struct _B32Debugger
{
  GObject parent_instance;

  B32Document *document;
  B32Stops *stops;
  B32Runner *runner;
  B32Snapshot *snapshot;
  B32Throttle changed;
  B32Throttle announce;

  B32Program *program; /* What the runner was last given. */
  char *text;          /* Its source; NULL if it only stands in for a source with errors. */
  guint64 loaded_cycle_limit;

  /* These two run ahead of the snapshots, so that commands in quick succession do the same as
   * commands with time between them. */
  gboolean is_started;
  gboolean is_over;

  gboolean awaits_answer;
  gboolean is_out_of_date;
  double speed;
  guint64 cycle_limit;
};

G_DEFINE_FINAL_TYPE (B32Debugger, b32_debugger, G_TYPE_OBJECT)

enum
{
  FRAME,
  CHANGED,
  ANNOUNCE,
  REFUSED,
  ARRIVED,
  LOADED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
emit_changed (gpointer self)
{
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

static void
on_snapshot (B32Snapshot *snapshot, gpointer user_data)
{
  B32Debugger *self = user_data;
  g_autoptr (B32Snapshot) old = self->snapshot;
  gboolean is_moving = snapshot->status == B32_STATUS_RUNNING || snapshot->is_searching;
  gboolean is_news = old == NULL || old->program != snapshot->program ||
                     old->status != snapshot->status || old->is_searching != snapshot->is_searching;

  self->snapshot = b32_snapshot_ref (snapshot);
  if (b32_runner_is_settled (self->runner))
    self->is_over = snapshot->status == B32_STATUS_HALTED || snapshot->status == B32_STATUS_FAULT ||
                    (snapshot->status == B32_STATUS_READY && self->is_started);

  g_signal_emit (self, signals[FRAME], 0);
  refresh (self, is_news || !is_moving);

  if (is_moving || !b32_runner_is_settled (self->runner))
    return;
  if (snapshot->reason != B32_REASON_NONE &&
      (self->awaits_answer || is_news || old->reason != snapshot->reason ||
       old->state->steps != snapshot->state->steps))
    g_signal_emit (self, signals[ARRIVED], 0);
  self->awaits_answer = FALSE;
}

static void
send_stops (B32Debugger *self)
{
  if (self->runner != NULL)
    b32_runner_set_breakpoints (self->runner, b32_stops_resolve (self->stops, self->program));
}

/* A source with errors gets an empty machine, so that there are registers and a screen to show. */
static void
load (B32Debugger *self, B32Program *program)
{
  gboolean can_run = program->n_errors == 0;
  g_autoptr (B32Program) old = self->program;

  g_free (self->text);
  self->text = can_run ? b32_document_get_text (self->document) : NULL;
  self->program =
      can_run ? b32_program_ref (program) : b32_assemble (program->machine, "", &program->options);
  self->loaded_cycle_limit = program->machine->has_cycles ? self->cycle_limit : G_MAXUINT64;
  self->is_started = self->is_over = self->is_out_of_date = FALSE;

  b32_document_pin_lines (self->document);
  b32_runner_load (self->runner, self->program, g_random_int (), self->loaded_cycle_limit);
  send_stops (self);
  g_signal_emit (self, signals[LOADED], 0);
  if (old == NULL || old->machine != program->machine)
    {
      self->speed = b32_settings_get_speed (program->machine);
      b32_runner_set_speed (self->runner, self->speed);
    }
}

/* By text, so that an edit and its undoing leave a run current. */
static gboolean
is_loaded (B32Debugger *self, const B32Program *program)
{
  const B32Options *old = &self->program->options;
  const B32Options *new = &program->options;
  g_autofree char *text = NULL;

  if (self->text == NULL || program->machine != self->program->machine ||
      (program->machine->has_cycles && self->cycle_limit != self->loaded_cycle_limit))
    return FALSE;
  if (program == self->program)
    return TRUE;
  if (old->has_origin != new->has_origin || old->origin != new->origin ||
      old->classic != new->classic)
    return FALSE;

  text = b32_document_get_text (self->document);
  return g_str_equal (text, self->text);
}

static void
on_program_changed (B32Debugger *self)
{
  B32Program *program;

  if (self->runner == NULL || !b32_document_is_current (self->document))
    return;

  program = b32_document_assemble (self->document);
  if (is_loaded (self, program))
    self->is_out_of_date = FALSE;
  else if (!self->is_started || (self->is_over && program->machine != self->program->machine))
    load (self, program);
  else
    self->is_out_of_date = TRUE;

  refresh (self, TRUE);
}

/* Makes sure that the runner has the text as it is now, and can go on from where it is. */
static gboolean
prepare (B32Debugger *self, gboolean afresh)
{
  B32Program *program = b32_document_assemble (self->document);

  if (program->n_errors > 0)
    {
      g_signal_emit (self, signals[REFUSED], 0);
      return FALSE;
    }

  if (afresh || self->is_over || !is_loaded (self, program))
    load (self, program);
  self->is_started = TRUE;

  return TRUE;
}

void
b32_debugger_reset (B32Debugger *self)
{
  load (self, b32_document_assemble (self->document));
  b32_stops_unwatch_all (self->stops);
}

void
b32_debugger_run (B32Debugger *self)
{
  if (prepare (self, FALSE))
    b32_runner_run (self->runner);
}

void
b32_debugger_restart (B32Debugger *self)
{
  if (prepare (self, TRUE))
    b32_runner_run (self->runner);
}

void
b32_debugger_stop (B32Debugger *self)
{
  self->is_over = self->is_started;
  b32_runner_stop (self->runner);
}

gboolean
b32_debugger_run_to_line (B32Debugger *self, guint line)
{
  const B32Line *code;

  if (!prepare (self, FALSE))
    return TRUE;

  code = b32_stops_find_code (self->stops, self->program, line);
  if (code != NULL)
    b32_runner_run_to (self->runner, code->address);
  return code != NULL;
}

void
b32_debugger_find_writer (B32Debugger *self, guint32 address, guint32 n_cells)
{
  /* The same question twice gets its answer twice. */
  self->awaits_answer = TRUE;
  if (self->snapshot->last_step > 0)
    b32_debugger_prepare_travel (self);
  b32_runner_find_writer (self->runner, address, n_cells);
}

B32Runner *
b32_debugger_prepare_step (B32Debugger *self)
{
  /* Steps carry on with a run that is under way, whatever has been typed since. */
  if (self->is_started && !self->is_over)
    return self->runner;

  /* One step too many must not throw away the run that has just ended. */
  if (self->is_over && self->snapshot != NULL && self->snapshot->status != B32_STATUS_READY &&
      b32_runner_is_settled (self->runner) &&
      is_loaded (self, b32_document_assemble (self->document)))
    return NULL;

  return prepare (self, FALSE) ? self->runner : NULL;
}

B32Runner *
b32_debugger_prepare_travel (B32Debugger *self)
{
  if (self->text == NULL)
    return NULL;

  self->is_started = TRUE;
  self->is_over = FALSE;
  return self->runner;
}

double
b32_debugger_get_speed (B32Debugger *self)
{
  return self->speed;
}

void
b32_debugger_set_speed (B32Debugger *self, double speed)
{
  b32_settings_set_speed (self->program->machine, speed);
  self->speed = speed;
  b32_runner_set_speed (self->runner, speed);
  refresh (self, TRUE);
}

guint64
b32_debugger_get_cycle_limit (B32Debugger *self)
{
  return self->cycle_limit;
}

void
b32_debugger_set_cycle_limit (B32Debugger *self, guint64 limit)
{
  self->cycle_limit = limit;
  b32_document_assemble (self->document);
  on_program_changed (self);
}

B32Document *
b32_debugger_get_document (B32Debugger *self)
{
  return self->document;
}

B32Stops *
b32_debugger_get_stops (B32Debugger *self)
{
  return self->stops;
}

B32Runner *
b32_debugger_get_runner (B32Debugger *self)
{
  return self->runner;
}

B32Snapshot *
b32_debugger_get_snapshot (B32Debugger *self)
{
  return self->snapshot;
}

void
b32_debugger_follow (B32Debugger *self, const char *signal, GCallback handler, gpointer object)
{
  g_signal_connect_object (self, signal, handler, object, G_CONNECT_SWAPPED);
  if (self->snapshot != NULL)
    ((void (*) (gpointer)) handler) (object);
}

typedef struct
{
  B32Debugger *debugger;
  GCallback handler;
} Follower;

static void
on_follower_mapped (GtkWidget *widget, const Follower *follower)
{
  b32_debugger_follow (follower->debugger, "changed", follower->handler, widget);
}

static void
on_follower_unmapped (GtkWidget *widget, const Follower *follower)
{
  g_signal_handlers_disconnect_by_func (follower->debugger, follower->handler, widget);
}

void
b32_debugger_follow_while_mapped (B32Debugger *self, GCallback handler, gpointer widget)
{
  Follower *follower = g_memdup2 (&(Follower){ self, handler }, sizeof (Follower));

  g_object_set_data_full (widget, "b32-follower", follower, g_free);
  g_signal_connect (widget, "map", G_CALLBACK (on_follower_mapped), follower);
  g_signal_connect (widget, "unmap", G_CALLBACK (on_follower_unmapped), follower);
}

gboolean
b32_debugger_is_out_of_date (B32Debugger *self)
{
  return self->is_out_of_date;
}

gboolean
b32_debugger_is_active (B32Debugger *self)
{
  return self->snapshot != NULL && (self->snapshot->status == B32_STATUS_RUNNING ||
                                    self->snapshot->status == B32_STATUS_WAITING);
}

gboolean
b32_debugger_is_slow (B32Debugger *self)
{
  return self->speed > 0 && self->speed <= SLOW_SPEED;
}

gboolean
b32_debugger_is_editable (B32Debugger *self)
{
  return self->snapshot != NULL && self->text != NULL && !b32_debugger_is_active (self) &&
         !self->snapshot->is_searching;
}

int
b32_debugger_find_line (B32Debugger *self, guint32 address)
{
  const B32Line *line;

  /* The pinned lines are those of the newest program, which the snapshot may not show yet. */
  if (self->snapshot == NULL || self->snapshot->program != self->program)
    return -1;

  line = b32_state_find_line (self->snapshot->state, self->program, address);
  return line != NULL ? b32_document_find_line (self->document, line->line) : -1;
}

static void
b32_debugger_dispose (GObject *object)
{
  B32Debugger *self = B32_DEBUGGER (object);

  g_clear_pointer (&self->runner, b32_runner_free);
  b32_throttle_cancel (&self->changed);
  b32_throttle_cancel (&self->announce);

  G_OBJECT_CLASS (b32_debugger_parent_class)->dispose (object);
}

static void
b32_debugger_finalize (GObject *object)
{
  B32Debugger *self = B32_DEBUGGER (object);

  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  b32_program_unref (self->program);
  g_free (self->text);
  g_object_unref (self->stops);
  g_object_unref (self->document);

  G_OBJECT_CLASS (b32_debugger_parent_class)->finalize (object);
}

static void
b32_debugger_class_init (B32DebuggerClass *klass)
{
  static const char *const names[] = { "frame",   "changed", "announce",
                                       "refused", "arrived", "loaded" };

  G_OBJECT_CLASS (klass)->dispose = b32_debugger_dispose;
  G_OBJECT_CLASS (klass)->finalize = b32_debugger_finalize;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], B32_TYPE_DEBUGGER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
b32_debugger_init (B32Debugger *self)
{
  self->runner = b32_runner_new (on_snapshot, self);
  self->cycle_limit = G_MAXUINT64;
  b32_throttle_init (&self->changed, CHANGED_INTERVAL_MS, emit_changed, self);
  b32_throttle_init (&self->announce, ANNOUNCE_INTERVAL_MS, emit_announce, self);
}

B32Debugger *
b32_debugger_new (B32Document *document)
{
  B32Debugger *self = g_object_new (B32_TYPE_DEBUGGER, NULL);

  self->document = g_object_ref (document);
  self->stops = b32_stops_new (document);
  load (self, b32_document_assemble (document));

  g_signal_connect_object (document, "program-changed", G_CALLBACK (on_program_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->stops, "changed", G_CALLBACK (send_stops), self,
                           G_CONNECT_SWAPPED);

  return self;
}
