/* Notices when another program changes or deletes a project's file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/file-monitor.h"

#include <stdlib.h>

#include "ui/util/object.h"

/* Many editors save by emptying or removing the file first. */
#define SETTLE_MS 200

struct _B32FileMonitor
{
  GObject parent_instance;

  B32Project *project;
  B32Document *document;
  GFileMonitor *events; /* NULL until a check has made it. */
  guint timer;
  GCancellable *check; /* Set while a thread is reading. One at a time, as it may never return. */
  gboolean is_check_due;
  gboolean is_paused;
  gboolean was_unreachable;
};

G_DEFINE_FINAL_TYPE (B32FileMonitor, b32_file_monitor, G_TYPE_OBJECT)

enum
{
  PROP_PAUSED = 1,
  N_PROPS
};

enum
{
  RELOADED,
  CONFLICT,
  INVALID,
  DELETED,
  UNREACHABLE,
  N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

typedef struct
{
  GFile *file;
  const B32Machine *machine; /* NULL to find it out. */
  B32Options options;
  char *filesystem;
  gboolean wants_events;
  GFileMonitor *events;
} Check;

static void
cancel_events_in_thread (GTask *task, gpointer events, gpointer data, GCancellable *cancellable)
{
  g_file_monitor_cancel (events);
  g_task_return_boolean (task, TRUE);
}

/* Cancelling waits for GVfs, or for a lock that a stalled inotify call may hold. */
static void
drop_events (GFileMonitor *events)
{
  g_autoptr (GTask) task = g_task_new (events, NULL, NULL, NULL);

  g_object_unref (events);
  g_task_run_in_thread (task, cancel_events_in_thread);
}

static void
check_free (gpointer data)
{
  Check *check = data;

  g_object_unref (check->file);
  g_free (check->filesystem);
  g_clear_pointer (&check->events, drop_events);
  g_free (check);
}

/* A monitor on a symbolic link would hear only of the link. */
static GFileMonitor *
create_events (GFile *file)
{
  g_autofree char *path = g_file_is_native (file) ? realpath (g_file_peek_path (file), NULL) : NULL;
  g_autoptr (GFile) target = path != NULL ? g_file_new_for_path (path) : g_object_ref (file);

  return g_file_monitor_file (target, G_FILE_MONITOR_NONE, NULL, NULL);
}

/* A missing file is deleted only if the disk that held it is still there. An unmounted share or a
 * USB stick that was pulled out leaves the same gap in another file system. */
static gboolean
is_disk_present (const Check *check)
{
  g_autoptr (GFile) folder = g_file_get_parent (check->file);
  g_autofree char *filesystem = NULL;

  if (check->filesystem == NULL)
    return folder != NULL && g_file_query_exists (folder, NULL);

  while (folder != NULL &&
         (filesystem = b32_file_query_attribute (folder, G_FILE_ATTRIBUTE_ID_FILESYSTEM)) == NULL)
    {
      g_autoptr (GFile) child = folder;

      folder = g_file_get_parent (child);
    }
  return g_strcmp0 (filesystem, check->filesystem) == 0;
}

static void
check_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Check *check = data;
  GError *error = NULL;
  B32FileContents *contents;

  /* The monitor comes first, so that no change slips in between the two. */
  if (check->wants_events && g_file_query_exists (check->file, NULL))
    check->events = create_events (check->file);

  contents = b32_file_contents_read (check->file, check->machine, &check->options, &error);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND) && !is_disk_present (check))
    error->code = G_IO_ERROR_NOT_MOUNTED;

  if (contents != NULL)
    g_task_return_pointer (task, contents, (GDestroyNotify) b32_file_contents_unref);
  else
    g_task_return_error (task, error);
}

static void
handle_contents (B32FileMonitor *self, B32FileContents *contents)
{
  g_autofree char *text = NULL;

  if (g_strcmp0 (contents->checksum, b32_document_get_checksum (self->document)) == 0)
    {
      /* A recovered draft learns the file's text here. A disassembly's depends on the options. */
      if (!b32_document_is_disassembly (self->document))
        b32_document_set_disk_contents (self->document, contents);
      return;
    }

  text = b32_document_get_text (self->document);
  if (contents->loaded == NULL)
    {
      b32_document_set_disk_contents (self->document, contents);
      g_signal_emit (self, signals[INVALID], 0, contents->error->message);
    }
  else if (g_str_equal (text, contents->loaded->text))
    b32_project_reload (self->project, contents);
  else if (b32_document_is_unsaved (self->document))
    g_signal_emit (self, signals[CONFLICT], 0, contents);
  else
    {
      b32_project_reload (self->project, contents);
      g_signal_emit (self, signals[RELOADED], 0);
    }
}

static void
on_checked (GObject *source, GAsyncResult *result, gpointer user_data)
{
  Check *check = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (B32FileContents) contents = g_task_propagate_pointer (G_TASK (result), &error);
  gboolean is_deleted = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  B32FileMonitor *self = user_data;

  /* After a check is cancelled, @self may have been finalized. */
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;

  g_clear_object (&self->check);
  if (check->events != NULL)
    {
      self->events = g_steal_pointer (&check->events);
      B32_CONNECT (self->events, "changed", b32_file_monitor_queue_check, self);
    }

  if (contents != NULL)
    handle_contents (self, contents);
  else if (is_deleted && b32_document_get_checksum (self->document) != NULL)
    {
      b32_document_set_disk_contents (self->document, NULL);
      g_signal_emit (self, signals[DELETED], 0);
    }
  else if (!is_deleted && !self->was_unreachable &&
           b32_document_get_checksum (self->document) != NULL)
    g_signal_emit (self, signals[UNREACHABLE], 0, error->message);
  self->was_unreachable = contents == NULL && !is_deleted;

  if (self->is_check_due)
    b32_file_monitor_queue_check (self);
}

static void
start_check (gpointer user_data)
{
  B32FileMonitor *self = user_data;
  g_autoptr (GTask) task = NULL;
  Check *check;

  self->timer = 0;
  self->is_check_due = self->check != NULL;
  if (self->is_check_due || self->is_paused || b32_document_get_file (self->document) == NULL)
    return;

  check = g_new0 (Check, 1);
  check->file = g_object_ref (b32_document_get_file (self->document));
  check->options = *b32_project_get_options (self->project);
  check->filesystem = g_strdup (b32_document_get_filesystem (self->document));
  check->wants_events = self->events == NULL;
  if (!b32_project_get_machine_is_guessed (self->project) &&
      !b32_document_is_disassembly (self->document))
    check->machine = b32_project_get_machine (self->project);

  self->check = g_cancellable_new ();
  task = g_task_new (NULL, self->check, on_checked, self);
  g_task_set_task_data (task, check, check_free);
  g_task_run_in_thread (task, check_in_thread);
}

void
b32_file_monitor_queue_check (B32FileMonitor *self)
{
  g_return_if_fail (B32_IS_FILE_MONITOR (self));

  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (SETTLE_MS, start_check, self);
}

static void
cancel_check (B32FileMonitor *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_cancellable_cancel (self->check);
  g_clear_object (&self->check);
}

static void
stop_monitoring (B32FileMonitor *self)
{
  cancel_check (self);
  if (self->events != NULL)
    g_signal_handlers_disconnect_by_data (self->events, self);
  g_clear_pointer (&self->events, drop_events);
}

static void
on_file_changed (B32FileMonitor *self)
{
  stop_monitoring (self);
  self->was_unreachable = FALSE;
  b32_file_monitor_queue_check (self);
}

static void
b32_file_monitor_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PAUSED)
    g_value_set_boolean (value, B32_FILE_MONITOR (object)->is_paused);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_file_monitor_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  B32FileMonitor *self = B32_FILE_MONITOR (object);

  if (id != PROP_PAUSED)
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
  else if (g_value_get_boolean (value) != self->is_paused)
    {
      /* What a check has read may be from before the save. */
      self->is_paused = g_value_get_boolean (value);
      cancel_check (self);
      b32_file_monitor_queue_check (self);
      g_object_notify_by_pspec (object, pspec);
    }
}

static void
b32_file_monitor_finalize (GObject *object)
{
  B32FileMonitor *self = B32_FILE_MONITOR (object);

  stop_monitoring (self);
  g_object_unref (self->project);

  G_OBJECT_CLASS (b32_file_monitor_parent_class)->finalize (object);
}

static guint
create_signal (const char *name, GType argument)
{
  return g_signal_new (name, B32_TYPE_FILE_MONITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, argument != G_TYPE_NONE ? 1 : 0, argument);
}

static void
b32_file_monitor_class_init (B32FileMonitorClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_file_monitor_get_property;
  object_class->set_property = b32_file_monitor_set_property;
  object_class->finalize = b32_file_monitor_finalize;

  properties[PROP_PAUSED] = g_param_spec_boolean ("paused", NULL, NULL, FALSE, B32_PARAM_READWRITE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  signals[RELOADED] = create_signal ("reloaded", G_TYPE_NONE);
  signals[CONFLICT] = create_signal ("conflict", G_TYPE_POINTER);
  signals[INVALID] = create_signal ("invalid", G_TYPE_STRING);
  signals[DELETED] = create_signal ("deleted", G_TYPE_NONE);
  signals[UNREACHABLE] = create_signal ("unreachable", G_TYPE_STRING);
}

static void
b32_file_monitor_init (B32FileMonitor *self)
{
}

B32FileMonitor *
b32_file_monitor_new (B32Project *project)
{
  B32FileMonitor *self;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_FILE_MONITOR, NULL);
  self->project = g_object_ref (project);
  self->document = b32_project_get_document (project);
  B32_CONNECT (self->document, "notify::file", on_file_changed, self);
  on_file_changed (self);
  return self;
}
