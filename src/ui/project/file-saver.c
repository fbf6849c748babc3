/* Writes a project's text and its executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/file-saver.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "core/file.h"
#include "core/machine-list.h"
#include "ui/util/file-tasks.h"
#include "ui/util/object.h"

struct _B32FileSaver
{
  GObject parent_instance;

  B32Project *project;
  GList *saves; /* The GTasks that are running or waiting, oldest first. */
  gboolean is_saving;
};

G_DEFINE_FINAL_TYPE (B32FileSaver, b32_file_saver, G_TYPE_OBJECT)

enum
{
  PROP_SAVING = 1,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

/* All that a worker thread needs, so that it never touches the project. */
typedef struct
{
  GFile *file;
  GBytes *bytes;
  GFile *protected_file; /* A file never to write, under any name; or NULL. */
  char *refusal;         /* The message for an attempt to write it. */

  /* The rest is for saving text. */
  char *text;
  B32TextFormat format;
  B32SaveFlags flags;
  gboolean checks_for_changes;
  char *expected_checksum;
  gboolean is_running;
  gboolean is_superseded; /* A later save, to another file, has succeeded. */
  B32FileContents *written;
} Job;

static void
job_free (gpointer data)
{
  Job *job = data;

  g_object_unref (job->file);
  g_clear_pointer (&job->bytes, g_bytes_unref);
  g_clear_object (&job->protected_file);
  g_free (job->refusal);
  g_free (job->text);
  g_free (job->expected_checksum);
  g_clear_pointer (&job->written, b32_file_contents_unref);
  g_free (job);
}

static gboolean
is_same_file (GFile *first, GFile *second)
{
  g_autofree char *first_id = b32_file_query_attribute (first, G_FILE_ATTRIBUTE_ID_FILE);
  g_autofree char *second_id =
      first_id != NULL ? b32_file_query_attribute (second, G_FILE_ATTRIBUTE_ID_FILE) : NULL;

  return g_file_equal (first, second) || (first_id != NULL && g_strcmp0 (first_id, second_id) == 0);
}

/* By content, since times and tags miss quick changes and report a file that was only touched. A
 * file that cannot be read has not changed, as far as anyone can tell. */
static gboolean
has_changed (const Job *job)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = b32_file_read (job->file, &error);
  g_autofree char *checksum = NULL;

  if (bytes == NULL)
    return error->domain == B32_ERROR && job->expected_checksum != NULL;

  checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  return g_strcmp0 (checksum, job->expected_checksum) != 0;
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  g_autofree char *name = b32_file_get_title (job->file);
  GError *error = NULL;

  if (job->protected_file != NULL && is_same_file (job->file, job->protected_file))
    g_task_return_new_error (task, B32_ERROR, B32_ERROR_BAD_VALUE, "%s", job->refusal);
  else if (job->checks_for_changes && has_changed (job))
    g_task_return_new_error (task, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                             _ ("Another program has changed “%s”. Saving replaces its changes."),
                             name);
  else if (!b32_file_write (job->file, job->bytes, &error))
    g_task_return_error (task, error);
  else
    {
      if (job->text != NULL)
        job->written =
            b32_file_contents_new_written (job->file, job->bytes, job->text, &job->format);
      g_task_return_boolean (task, TRUE);
    }
}

static void
update_saving (B32FileSaver *self)
{
  gboolean is_saving = FALSE;

  for (GList *item = self->saves; item != NULL; item = item->next)
    is_saving = is_saving || !((Job *) g_task_get_task_data (item->data))->is_superseded;

  if (is_saving != self->is_saving)
    {
      self->is_saving = is_saving;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SAVING]);
    }
}

static GTask *
find_save (B32FileSaver *self, GFile *file, gboolean is_running)
{
  for (GList *item = self->saves; item != NULL; item = item->next)
    {
      const Job *job = g_task_get_task_data (item->data);

      if (job->is_running == is_running && g_file_equal (job->file, file))
        return item->data;
    }

  return NULL;
}

static void
adopt_written_file (B32FileSaver *self, GTask *save)
{
  const Job *job = g_task_get_task_data (save);
  g_autofree char *name = b32_file_get_title (job->file);
  const B32Machine *machine = b32_machine_for_name (name, NULL);

  for (GList *item = self->saves; item->data != save; item = item->next)
    ((Job *) g_task_get_task_data (item->data))->is_superseded = TRUE;

  b32_document_set_saved (b32_project_get_document (self->project), job->written);
  if (machine != NULL && b32_project_get_machine_is_guessed (self->project))
    b32_project_set_machine (self->project, machine);
}

static void start_save (B32FileSaver *self, GTask *save);

static void
on_text_written (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) save = user_data;
  B32FileSaver *self = g_task_get_source_object (save);
  const Job *job = g_task_get_task_data (save);
  GError *error = NULL;
  GTask *next;

  if (g_task_propagate_boolean (G_TASK (result), &error) && !job->is_superseded)
    adopt_written_file (self, save);

  self->saves = g_list_remove (self->saves, save);
  next = find_save (self, job->file, FALSE);
  if (next != NULL)
    start_save (self, next);
  update_saving (self);

  if (error != NULL)
    g_task_return_error (save, error);
  else
    g_task_return_boolean (save, TRUE);
}

/* The expected checksum is taken only now, since an earlier save may have changed it. */
static void
start_save (B32FileSaver *self, GTask *save)
{
  B32Document *document = b32_project_get_document (self->project);
  GFile *own_file = b32_document_get_file (document);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_text_written, save);
  Job *job = g_task_get_task_data (save);

  job->is_running = TRUE;
  job->checks_for_changes = (job->flags & B32_SAVE_OVERWRITE) == 0 && own_file != NULL &&
                            g_file_equal (own_file, job->file);
  job->expected_checksum = g_strdup (b32_document_get_checksum (document));
  g_task_set_task_data (task, job, NULL);
  b32_task_run_holding_application (task, write_in_thread);
}

static Job *
create_job (GTask *task, GFile *file)
{
  Job *job = g_new0 (Job, 1);

  job->file = g_object_ref (file);
  g_task_set_task_data (task, job, job_free);
  return job;
}

static gboolean
prepare_text (B32FileSaver *self, Job *job, GError **error)
{
  B32Document *document = b32_project_get_document (self->project);
  g_autofree char *name = b32_file_get_title (job->file);
  gboolean is_executable = FALSE;

  job->refusal = g_strdup_printf (
      /* Translators: a file name, and an extension such as “.asm”. */
      _ ("“%s” is the name of an executable. Save the text under a name that ends in “%s”."), name,
      b32_project_get_machine (self->project)->source_extension);
  if (b32_document_is_disassembly (document))
    g_set_object (&job->protected_file, b32_document_get_file (document));

  b32_machine_for_name (name, &is_executable);
  if (is_executable)
    {
      g_set_error_literal (error, B32_ERROR, B32_ERROR_BAD_VALUE, job->refusal);
      return FALSE;
    }

  job->text = b32_document_get_text (document);
  job->format = *b32_document_get_format (document);
  if ((job->flags & B32_SAVE_AS_UTF8) != 0)
    job->format.encoding = B32_ENCODING_UTF8;
  job->bytes = b32_text_encode (job->text, &job->format, error);
  return job->bytes != NULL;
}

void
b32_file_saver_save_async (B32FileSaver *self, GFile *file, B32SaveFlags flags,
                           GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) save = NULL;
  g_autoptr (GTask) waiting = NULL;
  GError *error = NULL;
  Job *job;

  g_return_if_fail (B32_IS_FILE_SAVER (self));
  g_return_if_fail (G_IS_FILE (file));

  save = g_task_new (self, NULL, callback, user_data);
  job = create_job (save, file);
  job->flags = flags;
  if (!prepare_text (self, job, &error))
    {
      g_task_return_error (save, error);
      return;
    }

  waiting = find_save (self, file, FALSE);
  self->saves = g_list_append (g_list_remove (self->saves, waiting), g_object_ref (save));
  if (find_save (self, file, TRUE) == NULL)
    start_save (self, save);
  update_saving (self);

  if (waiting != NULL)
    g_task_return_new_error (waiting, G_IO_ERROR, G_IO_ERROR_CANCELLED, "A later save replaced it");
}

static gboolean
is_source_name (GFile *file)
{
  g_autofree char *name = b32_file_get_title (file);
  g_autofree char *lower = g_ascii_strdown (name, -1);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    if (g_str_has_suffix (lower, (*machine)->source_extension))
      return TRUE;
  return FALSE;
}

void
b32_file_saver_export_async (B32FileSaver *self, const B32Program *program, GFile *file,
                             GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  B32Document *document;
  Job *job;

  g_return_if_fail (B32_IS_FILE_SAVER (self));
  g_return_if_fail (program != NULL && program->machine->write_executable != NULL);
  g_return_if_fail (G_IS_FILE (file));

  document = b32_project_get_document (self->project);
  task = g_task_new (self, NULL, callback, user_data);
  job = create_job (task, file);
  job->bytes = program->machine->write_executable (program);
  job->refusal =
      g_strdup (_ ("An executable cannot take the place of a source. Choose another name."));
  if (is_source_name (file))
    g_set_object (&job->protected_file, file);
  else if (!b32_document_is_disassembly (document))
    g_set_object (&job->protected_file, b32_document_get_file (document));

  b32_task_run_holding_application (task, write_in_thread);
}

gboolean
b32_file_saver_finish (B32FileSaver *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}

B32Project *
b32_file_saver_get_project (B32FileSaver *self)
{
  g_return_val_if_fail (B32_IS_FILE_SAVER (self), NULL);

  return self->project;
}

gboolean
b32_file_saver_get_saving (B32FileSaver *self)
{
  g_return_val_if_fail (B32_IS_FILE_SAVER (self), FALSE);

  return self->is_saving;
}

static void
b32_file_saver_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_SAVING)
    g_value_set_boolean (value, B32_FILE_SAVER (object)->is_saving);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

/* A task's last reference may be dropped by its worker thread, and a project is not thread-safe. */
static void
b32_file_saver_finalize (GObject *object)
{
  g_idle_add_once (g_object_unref, B32_FILE_SAVER (object)->project);

  G_OBJECT_CLASS (b32_file_saver_parent_class)->finalize (object);
}

static void
b32_file_saver_class_init (B32FileSaverClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_file_saver_get_property;
  object_class->finalize = b32_file_saver_finalize;

  properties[PROP_SAVING] = g_param_spec_boolean ("saving", NULL, NULL, FALSE, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
b32_file_saver_init (B32FileSaver *self)
{
}

B32FileSaver *
b32_file_saver_new (B32Project *project)
{
  B32FileSaver *self;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_FILE_SAVER, NULL);
  self->project = g_object_ref (project);
  return self;
}
