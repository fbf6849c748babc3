/* Save and Save As, as a chain of steps that each take over the reference to one GTask.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/dialogs/save-operation.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "ui/dialogs/recent.h"
#include "ui/util/dialog.h"
#include "ui/util/file-chooser.h"
#include "ui/util/widgets.h"

typedef struct
{
  B32FileSaver *saver;
  GFile *file;
  B32SaveFlags flags;
  B32SaveFlags offered_flag; /* What the open question's last response would add to the flags. */
  const B32Response *responses;
  char *problem;
} Save;

static void choose_file (GTask *task);
static void write_file (GTask *task);

static void
save_free (gpointer data)
{
  Save *save = data;

  g_object_unref (save->saver);
  g_clear_object (&save->file);
  g_free (save->problem);
  g_free (save);
}

static void
finish (GTask *task, gboolean is_saved)
{
  g_task_return_boolean (task, is_saved);
  g_object_unref (task);
}

static void
on_answered (GObject *window, GAsyncResult *result, gpointer task)
{
  Save *save = g_task_get_task_data (task);
  int response = b32_ask_finish (result);

  if (response < 0)
    b32_widget_show_toast (window, "%s", save->problem);

  if (response <= 0)
    finish (task, FALSE);
  else if (g_str_equal (save->responses[response].id, "save-as"))
    choose_file (task);
  else
    {
      save->flags |= save->offered_flag;
      write_file (task);
    }
}

static void
ask (GTask *task, const char *heading, const char *body, const B32Response *responses,
     B32SaveFlags offered_flag)
{
  Save *save = g_task_get_task_data (task);

  save->responses = responses;
  save->offered_flag = offered_flag;
  g_free (save->problem);
  save->problem = g_strdup (body);
  b32_ask_async (g_task_get_source_object (task), heading, body, responses, on_answered, task);
}

static void
on_written (GObject *saver, GAsyncResult *result, gpointer task)
{
  static const B32Response after_change[] = {
    { "cancel", N_ ("_Cancel") },
    { "save-as", N_ ("Save _As…") },
    { "replace", N_ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  static const B32Response after_loss[] = {
    { "cancel", N_ ("_Cancel") },
    { "utf-8", N_ ("Save as _UTF-8"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  static const B32Response after_failure[] = {
    { "cancel", N_ ("_Cancel") },
    { "save-as", N_ ("Save _As…"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  const Save *save = g_task_get_task_data (task);
  g_autoptr (GError) error = NULL;

  if (b32_file_saver_finish (B32_FILE_SAVER (saver), result, &error))
    {
      b32_recent_add (save->file);
      finish (task, TRUE);
    }
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    finish (task, FALSE);
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    ask (task, _ ("Replace the Changed File?"), error->message, after_change, B32_SAVE_OVERWRITE);
  else if (g_error_matches (error, B32_ERROR, B32_ERROR_LOSSY_ENCODING))
    {
      g_autofree char *body =
          g_strjoin ("\n\n", error->message, _ ("UTF-8 can hold every character."), NULL);

      ask (task, _ ("Change the Encoding?"), body, after_loss, B32_SAVE_AS_UTF8);
    }
  else
    ask (task, _ ("Could Not Save the File"), error->message, after_failure, B32_SAVE_DEFAULT);
}

static void
write_file (GTask *task)
{
  const Save *save = g_task_get_task_data (task);

  b32_file_saver_save_async (save->saver, save->file, save->flags, on_written, task);
}

static void
on_file_chosen (GObject *window, GAsyncResult *result, gpointer task)
{
  Save *save = g_task_get_task_data (task);

  g_clear_object (&save->file);
  save->file = b32_choose_file_finish (result);
  /* The chooser has already asked about replacing a file. */
  save->flags |= B32_SAVE_OVERWRITE;
  if (save->file != NULL)
    write_file (task);
  else
    finish (task, FALSE);
}

static GFile *
get_source_file (B32Document *document)
{
  return b32_document_is_disassembly (document) ? NULL : b32_document_get_file (document);
}

static void
choose_file (GTask *task)
{
  const Save *save = g_task_get_task_data (task);
  B32Project *project = b32_file_saver_get_project (save->saver);
  B32Document *document = b32_project_get_document (project);
  const char *extension = b32_project_get_machine (project)->source_extension;
  g_autofree char *name = get_source_file (document) != NULL
                              ? g_strdup (b32_document_get_title (document))
                              : b32_document_propose_name (document, extension);

  b32_choose_file_to_save_async (g_task_get_source_object (task), _ ("Save As"),
                                 b32_document_get_file (document), name, extension, on_file_chosen,
                                 task);
}

void
b32_save_async (GtkWindow *window, B32FileSaver *saver, gboolean chooses_file,
                GAsyncReadyCallback callback, gpointer user_data)
{
  GTask *task;
  Save *save;

  g_return_if_fail (GTK_IS_WINDOW (window));
  g_return_if_fail (B32_IS_FILE_SAVER (saver));

  save = g_new0 (Save, 1);
  save->saver = g_object_ref (saver);
  g_set_object (&save->file,
                get_source_file (b32_project_get_document (b32_file_saver_get_project (saver))));
  task = g_task_new (window, NULL, callback, user_data);
  g_task_set_task_data (task, save, save_free);

  if (chooses_file || save->file == NULL)
    choose_file (task);
  else
    write_file (task);
}

gboolean
b32_save_finish (GAsyncResult *result)
{
  g_return_val_if_fail (G_IS_TASK (result), FALSE);

  return g_task_propagate_boolean (G_TASK (result), NULL);
}
