/* Notices when another program changes or deletes a document’s file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/document/file-actions-private.h"

/* Many editors save by emptying or removing the file first. */
#define SETTLE_MS 200

static void
keep_text (B32FileActions *self)
{
  b32_document_keep_text (self->document);
  b32_file_actions_end (self, TRUE);
}

static void
reload (B32FileActions *self)
{
  g_autoptr (GError) error = NULL;

  if (b32_document_reload (self->document, &error))
    {
      b32_file_actions_notice (self, _ ("“%s” changed on disk and has been reloaded"),
                               b32_document_get_title (self->document));
      b32_file_actions_end (self, TRUE);
    }
  else
    {
      b32_document_keep_text (self->document);
      b32_file_actions_report (self, _ ("Could Not Reload the File"), error->message);
    }
}

static gboolean
check_disk (gpointer user_data)
{
  static const B32FileAnswer answers[] = {
    { "keep", N_ ("_Keep My Text"), keep_text },
    { "reload", N_ ("_Reload"), reload, ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  B32FileActions *self = user_data;
  const char *title = b32_document_get_title (self->document);
  B32DiskState state;

  self->check_timer = 0;
  self->is_check_due = !b32_file_actions_begin (self);
  if (self->is_check_due)
    return G_SOURCE_REMOVE;

  state = b32_document_check_disk (self->document);
  if (state == B32_DISK_SAME)
    b32_file_actions_end (self, TRUE);
  else if (state == B32_DISK_DELETED)
    {
      b32_file_actions_notice (self, _ ("“%s” has been deleted or moved"), title);
      keep_text (self);
    }
  else if (b32_document_is_unsaved (self->document))
    b32_file_actions_ask (
        self, answers, _ ("Reload the Changed File?"),
        _ ("Another program has changed “%s”. Reloading discards your unsaved changes."), title);
  else
    reload (self);

  return G_SOURCE_REMOVE;
}

void
b32_file_actions_check_soon (B32FileActions *self)
{
  g_clear_handle_id (&self->check_timer, g_source_remove);
  if (self->window != NULL && b32_document_get_file (self->document) != NULL)
    self->check_timer = g_timeout_add (SETTLE_MS, check_disk, self);
}

void
b32_file_actions_unwatch (B32FileActions *self)
{
  g_clear_handle_id (&self->check_timer, g_source_remove);
  if (self->monitor != NULL)
    g_file_monitor_cancel (self->monitor);
  g_clear_object (&self->monitor);
}

/* A monitor on a symbolic link would hear only of the link. */
static GFile *
resolve_links (GFile *file)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *real_path = path != NULL ? realpath (path, NULL) : NULL;

  return real_path != NULL ? g_file_new_for_path (real_path) : g_object_ref (file);
}

void
b32_file_actions_watch (B32FileActions *self)
{
  GFile *file = b32_document_get_file (self->document);
  g_autoptr (GFile) real_file = NULL;

  b32_file_actions_unwatch (self);
  if (file == NULL || self->window == NULL)
    return;

  real_file = resolve_links (file);
  self->monitor = g_file_monitor_file (real_file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor != NULL)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (b32_file_actions_check_soon),
                             self, G_CONNECT_SWAPPED);
  b32_file_actions_check_soon (self);
}
