/* Writes, removes and recovers drafts. A program holds a lock beside each draft of its own. The
 * kernel drops the lock however the program ends, so a draft that can be locked is an orphan.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

/* From the first edit, not the last, so that steady typing cannot put the draft off. */
#define DELAY_MS 1000
#define EXTENSION ".draft"
#define SLOT_KEY "b32-draft"

/* A project's place in the drafts folder. */
typedef struct
{
  char *path;
  char *lock_path;
  int lock; /* A descriptor, or -1 while there is no draft. Once tracked, the writer's alone. */

  /* The rest is for the main thread. */
  B32Project *project; /* NULL unless it is being tracked. */
  B32Document *document;
  guint timer;
  gboolean has_failed;
} Slot;

typedef struct
{
  Slot *slot;
  B32Draft *draft; /* NULL to remove it. */
} Update;

/* One thread of its own, so that updates happen in order and no stalled task can hold them up. */
static GThreadPool *writer;
static GList *tracked_slots;

char *
b32_drafts_get_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "b32-studio", "drafts", NULL);
}

static Slot *
slot_new (const char *name)
{
  g_autofree char *folder = b32_drafts_get_folder ();
  Slot *slot = g_atomic_rc_box_new0 (Slot);

  slot->path = g_build_filename (folder, name, NULL);
  slot->lock_path = g_strconcat (slot->path, ".lock", NULL);
  slot->lock = -1;
  return slot;
}

/* Fails only if another holds the lock: a file system without locks is no reason to lose text. */
static gboolean
slot_lock (Slot *slot)
{
  if (slot->lock >= 0)
    return TRUE;

  slot->lock = g_open (slot->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (slot->lock < 0 || flock (slot->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
    return TRUE;

  g_close (slot->lock, NULL);
  slot->lock = -1;
  return FALSE;
}

static void
slot_unlock (Slot *slot)
{
  if (slot->lock < 0)
    return;

  g_unlink (slot->lock_path);
  g_close (slot->lock, NULL);
  slot->lock = -1;
}

static void
slot_clear (gpointer data)
{
  Slot *slot = data;

  slot_unlock (slot);
  g_free (slot->path);
  g_free (slot->lock_path);
}

static void
slot_unref (Slot *slot)
{
  g_atomic_rc_box_release_full (slot, slot_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Slot, slot_unref)

static void
update_free (gpointer data)
{
  Update *update = data;

  slot_unref (update->slot);
  g_clear_pointer (&update->draft, b32_draft_free);
  g_free (update);
}

static gboolean
write_draft (Slot *slot, const B32Draft *draft, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (slot->path);
  g_autoptr (GBytes) bytes = b32_draft_serialize (draft);

  g_mkdir_with_parents (folder, 0700);
  slot_lock (slot);
  return g_file_set_contents_full (
      slot->path, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes),
      G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0600, error);
}

static void
run_update (gpointer data, gpointer user_data)
{
  g_autoptr (GTask) task = data;
  const Update *update = g_task_get_task_data (task);
  GError *error = NULL;

  if (update->draft == NULL)
    {
      g_unlink (update->slot->path);
      slot_unlock (update->slot);
    }

  if (update->draft == NULL || write_draft (update->slot, update->draft, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_updated (GObject *source, GAsyncResult *result, gpointer user_data)
{
  Slot *slot = ((Update *) g_task_get_task_data (G_TASK (result)))->slot;
  g_autoptr (GError) error = NULL;

  /* Only the first of several failures in a row is reported. */
  if (!g_task_propagate_boolean (G_TASK (result), &error) && !slot->has_failed &&
      slot->project != NULL)
    g_signal_emit_by_name (slot->project, "draft-failed", error->message);
  slot->has_failed = error != NULL;
}

static void
queue_update (Slot *slot, gboolean keeps_text)
{
  GTask *task = g_task_new (NULL, NULL, on_updated, NULL);
  Update *update = g_new (Update, 1);

  g_clear_handle_id (&slot->timer, g_source_remove);
  *update = (Update){ g_atomic_rc_box_acquire (slot),
                      keeps_text ? b32_project_to_draft (slot->project) : NULL };
  g_task_set_task_data (task, update, update_free);

  if (writer == NULL)
    writer = g_thread_pool_new (run_update, NULL, 1, FALSE, NULL);
  g_thread_pool_push (writer, task, NULL);
}

static gboolean
is_unsaved (const Slot *slot)
{
  return b32_document_is_unsaved (slot->document);
}

static void
on_delay_over (gpointer data)
{
  Slot *slot = data;

  slot->timer = 0;
  queue_update (slot, is_unsaved (slot));
}

static void
on_changed (Slot *slot)
{
  if (slot->timer == 0 && is_unsaved (slot))
    slot->timer = g_timeout_add_once (DELAY_MS, on_delay_over, slot);
}

static void
on_unsaved_changed (Slot *slot)
{
  if (is_unsaved (slot))
    on_changed (slot);
  else
    queue_update (slot, FALSE);
}

static void
detach_slot (gpointer data)
{
  Slot *slot = data;

  g_clear_handle_id (&slot->timer, g_source_remove);
  if (slot->document != NULL)
    g_signal_handlers_disconnect_by_data (slot->document, slot);
  g_clear_object (&slot->document);
  slot->project = NULL;
  tracked_slots = g_list_remove (tracked_slots, slot);
  slot_unref (slot);
}

void
b32_drafts_track (B32Project *project)
{
  Slot *slot;

  g_return_if_fail (B32_IS_PROJECT (project));

  slot = g_object_get_data (G_OBJECT (project), SLOT_KEY);
  if (slot == NULL)
    {
      g_autofree char *uuid = g_uuid_string_random ();
      g_autofree char *name = g_strconcat (uuid, EXTENSION, NULL);

      slot = slot_new (name);
      g_object_set_data_full (G_OBJECT (project), SLOT_KEY, slot, detach_slot);
    }

  g_return_if_fail (slot->project == NULL);
  slot->project = project;
  slot->document = g_object_ref (b32_project_get_document (project));
  tracked_slots = g_list_prepend (tracked_slots, slot);

  /* A new machine and new options give a new program, and each save a new title. */
  g_signal_connect_swapped (project, "notify::program", G_CALLBACK (on_changed), slot);
  g_signal_connect_swapped (slot->document, "notify::title", G_CALLBACK (on_changed), slot);
  g_signal_connect_swapped (slot->document, "changed", G_CALLBACK (on_changed), slot);
  g_signal_connect_swapped (slot->document, "notify::unsaved", G_CALLBACK (on_unsaved_changed),
                            slot);
  on_changed (slot);
}

void
b32_drafts_discard (B32Project *project)
{
  Slot *slot;

  g_return_if_fail (B32_IS_PROJECT (project));

  slot = g_object_get_data (G_OBJECT (project), SLOT_KEY);
  if (slot == NULL)
    return;

  queue_update (slot, FALSE);
  g_signal_handlers_disconnect_by_data (project, slot);
  g_object_set_data (G_OBJECT (project), SLOT_KEY, NULL);
}

void
b32_drafts_flush (void)
{
  for (GList *item = tracked_slots; item != NULL; item = item->next)
    queue_update (item->data, is_unsaved (item->data));

  if (writer != NULL)
    g_thread_pool_free (g_steal_pointer (&writer), FALSE, TRUE);
}

static B32Draft *
read_draft (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_file_load_bytes (file, NULL, NULL, error);

  return bytes != NULL ? b32_draft_parse (bytes, error) : NULL;
}

static void
recover_draft (const char *name, GPtrArray *projects, GPtrArray *messages)
{
  g_autoptr (Slot) slot = slot_new (name);
  g_autoptr (B32Draft) draft = NULL;
  g_autoptr (GError) error = NULL;

  if (!slot_lock (slot) || !g_file_test (slot->path, G_FILE_TEST_IS_REGULAR))
    return;

  draft = read_draft (slot->path, &error);
  if (draft != NULL)
    {
      B32Project *project = b32_project_new_from_draft (draft);

      g_object_set_data_full (G_OBJECT (project), SLOT_KEY, g_steal_pointer (&slot), detach_slot);
      g_ptr_array_add (projects, project);
    }
  else
    {
      g_autofree char *place = g_filename_display_name (slot->path);

      /* Translators: a file’s path, then a sentence that gives the reason. */
      g_ptr_array_add (messages, g_strdup_printf (_ ("The draft “%s” could not be recovered. %s"),
                                                  place, error->message));
    }
}

GPtrArray *
b32_drafts_recover (GPtrArray *messages)
{
  GPtrArray *projects = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *path = b32_drafts_get_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;

  g_return_val_if_fail (messages != NULL, NULL);

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    if (g_str_has_suffix (name, EXTENSION))
      recover_draft (name, projects, messages);

  return projects;
}
