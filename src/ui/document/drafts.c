/* Writes, removes and recovers drafts. A program holds a lock beside each draft of its own. The
 * kernel drops the lock however the program ends, so a draft that can be locked is an orphan.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/document/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "ui/document/document-file.h"

/* From the first edit, not the last, so that steady typing cannot put the draft off. */
#define DELAY_MS 1000
#define EXTENSION ".draft"
#define SLOT_KEY "b32-draft"

/* A document's place in the drafts folder. Threads share it, and hold the mutex to use the disk. */
typedef struct
{
  char *path;
  char *lock_path;
  int lock; /* A descriptor, or -1 while there is no draft. */
  guint64 stored_serial;

  /* The rest is for the main thread. */
  B32Document *document; /* NULL unless it is being tracked. */
  guint64 serial;
  guint timer;
  gboolean has_failed;
} Slot;

typedef struct
{
  Slot *slot;
  guint64 serial;
  B32Draft *draft; /* NULL to remove it. */
} Update;

static GMutex disk_mutex;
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

static Update *
update_new (Slot *slot, gboolean keeps_text)
{
  Update *update = g_new (Update, 1);

  g_clear_handle_id (&slot->timer, g_source_remove);
  *update = (Update){ g_atomic_rc_box_acquire (slot), ++slot->serial,
                      keeps_text ? b32_document_to_draft (slot->document) : NULL };
  return update;
}

static void
update_free (Update *update)
{
  slot_unref (update->slot);
  g_clear_pointer (&update->draft, b32_draft_free);
  g_free (update);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Update, update_free)

static gboolean
write_draft (Slot *slot, const B32Draft *draft, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (slot->path);
  g_autoptr (GBytes) bytes = b32_draft_serialise (draft);

  g_mkdir_with_parents (folder, 0700);
  slot_lock (slot);
  return g_file_set_contents_full (
      slot->path, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes),
      G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0600, error);
}

/* Does nothing if a later update has overtaken this one. */
static gboolean
update_store (const Update *update, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&disk_mutex);
  Slot *slot = update->slot;

  if (update->serial < slot->stored_serial)
    return TRUE;

  slot->stored_serial = update->serial;
  if (update->draft != NULL)
    return write_draft (slot, update->draft, error);

  g_unlink (slot->path);
  slot_unlock (slot);
  return TRUE;
}

static void
store_now (Slot *slot, gboolean keeps_text)
{
  g_autoptr (Update) update = update_new (slot, keeps_text);
  g_autoptr (GError) error = NULL;

  if (!update_store (update, &error))
    g_message ("%s", error->message);
}

static void
store_in_thread (GTask *task, gpointer source, gpointer update, GCancellable *cancellable)
{
  GError *error = NULL;

  if (update_store (update, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_stored (GObject *source, GAsyncResult *result, gpointer user_data)
{
  Slot *slot = ((Update *) g_task_get_task_data (G_TASK (result)))->slot;
  g_autoptr (GError) error = NULL;

  /* Once is enough to say so. */
  if (!g_task_propagate_boolean (G_TASK (result), &error) && !slot->has_failed &&
      slot->document != NULL)
    g_signal_emit_by_name (slot->document, "draft-failed", error->message);
  slot->has_failed = error != NULL;
}

/* Waiting for the disk would make typing stutter. */
static gboolean
store_soon (gpointer user_data)
{
  Slot *slot = user_data;
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_stored, NULL);

  slot->timer = 0;
  g_task_set_task_data (task, update_new (slot, b32_document_is_unsaved (slot->document)),
                        (GDestroyNotify) update_free);
  g_task_run_in_thread (task, store_in_thread);

  return G_SOURCE_REMOVE;
}

static void
on_changed (Slot *slot)
{
  if (slot->timer == 0 && b32_document_is_unsaved (slot->document))
    slot->timer = g_timeout_add (DELAY_MS, store_soon, slot);
}

static void
on_modified_changed (Slot *slot)
{
  if (b32_document_is_unsaved (slot->document))
    on_changed (slot);
  else
    store_now (slot, FALSE);
}

static void
detach_slot (gpointer data)
{
  Slot *slot = data;

  g_clear_handle_id (&slot->timer, g_source_remove);
  slot->document = NULL;
  tracked_slots = g_list_remove (tracked_slots, slot);
  slot_unref (slot);
}

void
b32_drafts_track (B32Document *document)
{
  Slot *slot = g_object_get_data (G_OBJECT (document), SLOT_KEY);

  if (slot == NULL)
    {
      g_autofree char *uuid = g_uuid_string_random ();
      g_autofree char *name = g_strconcat (uuid, EXTENSION, NULL);

      slot = slot_new (name);
      g_object_set_data_full (G_OBJECT (document), SLOT_KEY, slot, detach_slot);
    }

  g_return_if_fail (slot->document == NULL);
  slot->document = document;
  tracked_slots = g_list_prepend (tracked_slots, slot);

  /* A new machine and new options reassemble. */
  g_signal_connect_swapped (document, "program-changed", G_CALLBACK (on_changed), slot);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), slot);
  g_signal_connect_swapped (document, "modified-changed", G_CALLBACK (on_modified_changed), slot);
  on_changed (slot);
}

void
b32_drafts_discard (B32Document *document)
{
  Slot *slot = g_object_get_data (G_OBJECT (document), SLOT_KEY);

  if (slot == NULL)
    return;

  store_now (slot, FALSE);
  g_signal_handlers_disconnect_by_data (document, slot);
  g_object_set_data (G_OBJECT (document), SLOT_KEY, NULL);
}

void
b32_drafts_flush (void)
{
  for (GList *item = tracked_slots; item != NULL; item = item->next)
    {
      Slot *slot = item->data;

      store_now (slot, b32_document_is_unsaved (slot->document));
    }
}

static B32Draft *
read_draft (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_file_load_bytes (file, NULL, NULL, error);

  return bytes != NULL ? b32_draft_parse (bytes, error) : NULL;
}

static void
recover_draft (const char *name, GPtrArray *documents, GPtrArray *messages)
{
  g_autoptr (Slot) slot = slot_new (name);
  g_autoptr (B32Draft) draft = NULL;
  g_autoptr (GError) error = NULL;

  if (!slot_lock (slot) || !g_file_test (slot->path, G_FILE_TEST_IS_REGULAR))
    return;

  draft = read_draft (slot->path, &error);
  if (draft != NULL)
    {
      B32Document *document = b32_document_new_from_draft (draft);

      g_object_set_data_full (G_OBJECT (document), SLOT_KEY, g_steal_pointer (&slot), detach_slot);
      g_ptr_array_add (documents, document);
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
  GPtrArray *documents = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *path = b32_drafts_get_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    if (g_str_has_suffix (name, EXTENSION))
      recover_draft (name, documents, messages);

  return documents;
}
