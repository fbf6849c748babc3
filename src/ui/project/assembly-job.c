/* Assembles a project's text with its tokens, and guesses its machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/assembly-job.h"

#include "core/load.h"

/* How much better another machine must fit to take over. One accepted line is worth 2, which is not
 * enough, since half a line is often a whole one in another language. */
#define MIN_FIT_MARGIN 3
/* With fewer errors than this, the other machines' assemblers are not run. */
#define MIN_ERRORS_TO_GUESS 2

typedef struct
{
  char *text;
  const B32Machine *machine;
  B32Options options;
  gboolean may_guess;
} Job;

B32Program *
b32_assemble_for_editor (const char *text, const B32Machine *machine, const B32Options *options,
                         gboolean may_guess)
{
  g_autoptr (B32Program) program = NULL;
  g_autoptr (B32Program) other = NULL;
  const B32Machine *best;
  B32Options with_tokens;

  g_return_val_if_fail (text != NULL && machine != NULL && options != NULL, NULL);

  with_tokens = *options;
  with_tokens.collect_tokens = TRUE;
  program = b32_assemble (machine, text, &with_tokens);
  if (!may_guess || program->n_errors < MIN_ERRORS_TO_GUESS)
    return g_steal_pointer (&program);

  best = b32_machine_for_text (text);
  if (best == machine)
    return g_steal_pointer (&program);

  other = b32_assemble (best, text, &with_tokens);
  return other->match_score >= program->match_score + MIN_FIT_MARGIN ? g_steal_pointer (&other)
                                                                     : g_steal_pointer (&program);
}

static void
job_free (gpointer data)
{
  g_free (((Job *) data)->text);
  g_free (data);
}

static void
assemble_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;

  if (!g_task_return_error_if_cancelled (task))
    g_task_return_pointer (
        task, b32_assemble_for_editor (job->text, job->machine, &job->options, job->may_guess),
        (GDestroyNotify) b32_program_unref);
}

void
b32_assemble_for_editor_async (char *text, const B32Machine *machine, const B32Options *options,
                               gboolean may_guess, GCancellable *cancellable,
                               GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  Job *job;

  g_return_if_fail (text != NULL && machine != NULL && options != NULL);

  job = g_new (Job, 1);
  *job = (Job){ text, machine, *options, may_guess };
  task = g_task_new (NULL, cancellable, callback, user_data);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, assemble_in_thread);
}

B32Program *
b32_assemble_for_editor_finish (GAsyncResult *result)
{
  g_return_val_if_fail (g_task_is_valid (result, NULL), NULL);

  return g_task_propagate_pointer (G_TASK (result), NULL);
}
