/* Keeps a document’s program, and the machine that it is for, up with its text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/document/document-private.h"

#define PAUSE_MS 100

/* How much better another machine must fit to take over. The 2 of one line is not enough, since
 * half a line often happens to be a whole one in another language. */
#define WINNING_MARGIN 3
/* With fewer errors than this, the other machines' assemblers are not run. */
#define DOUBTFUL_ERRORS 2

/* Everything that a thread needs, so that it never touches the document. */
typedef struct
{
  char *text;
  const B32Machine *machine;
  gboolean follows_text;
  B32Options options;
} Job;

static Job *
job_new (B32Document *self)
{
  Job *job = g_new (Job, 1);

  *job = (Job){ b32_document_get_text (self), self->machine, self->follows_text, self->options };
  job->options.collect_tokens = TRUE;
  return job;
}

static void
job_free (Job *job)
{
  g_free (job->text);
  g_free (job);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Job, job_free)

static B32Program *
job_run (const Job *job)
{
  g_autoptr (B32Program) program = b32_assemble (job->machine, job->text, &job->options);
  g_autoptr (B32Program) rival = NULL;
  const B32Machine *best;

  if (!job->follows_text || program->n_errors < DOUBTFUL_ERRORS)
    return g_steal_pointer (&program);

  best = b32_machine_for_text (job->text);
  if (best == job->machine)
    return g_steal_pointer (&program);

  rival = b32_assemble (best, job->text, &job->options);
  if (rival->match_score >= program->match_score + WINNING_MARGIN)
    return g_steal_pointer (&rival);
  return g_steal_pointer (&program);
}

/* Takes @program. */
static void
accept_program (B32Document *self, B32Program *program)
{
  g_autoptr (B32Program) old = self->program;

  b32_document_stop_assembly (self);
  self->program = program;
  self->is_current = TRUE;
  b32_document_use_machine (self, program->machine);
  g_signal_emit_by_name (self, "program-changed");
}

static void
assemble_in_thread (GTask *task, gpointer source, gpointer job, GCancellable *cancellable)
{
  if (!g_task_return_error_if_cancelled (task))
    g_task_return_pointer (task, job_run (job), (GDestroyNotify) b32_program_unref);
}

/* An edit and the document's end both cancel the task, which then gives nothing. */
static void
on_assembled (GObject *source, GAsyncResult *result, gpointer user_data)
{
  B32Program *program = g_task_propagate_pointer (G_TASK (result), NULL);
  B32Document *self = user_data;

  if (program == NULL)
    return;

  if (program->machine == self->machine || self->follows_text)
    accept_program (self, program);
  else
    {
      /* The user has settled on the machine meanwhile. */
      b32_program_unref (program);
      b32_document_outdate (self);
    }
}

static gboolean
start_assembly (gpointer user_data)
{
  B32Document *self = user_data;
  g_autoptr (GTask) task = NULL;

  self->assembly_timer = 0;
  self->assembly = g_cancellable_new ();
  task = g_task_new (NULL, self->assembly, on_assembled, self);
  g_task_set_task_data (task, job_new (self), (GDestroyNotify) job_free);
  g_task_run_in_thread (task, assemble_in_thread);

  return G_SOURCE_REMOVE;
}

void
b32_document_stop_assembly (B32Document *self)
{
  g_clear_handle_id (&self->assembly_timer, g_source_remove);
  g_cancellable_cancel (self->assembly);
  g_clear_object (&self->assembly);
}

void
b32_document_outdate (B32Document *self)
{
  b32_document_stop_assembly (self);
  self->is_current = FALSE;
  self->assembly_timer = g_timeout_add (PAUSE_MS, start_assembly, self);
}

B32Program *
b32_document_get_program (B32Document *self)
{
  return self->program;
}

gboolean
b32_document_is_current (B32Document *self)
{
  return self->is_current;
}

B32Program *
b32_document_assemble (B32Document *self)
{
  g_autofree char *text = NULL;

  if (!self->is_current)
    {
      g_autoptr (Job) job = job_new (self);

      accept_program (self, job_run (job));
    }

  if (self->executable == NULL)
    return self->program;

  text = b32_document_get_text (self);
  return g_str_equal (text, self->disassembly) ? self->executable : self->program;
}
