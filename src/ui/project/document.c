/* The document: a text buffer that knows whether it differs from its file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/document.h"

#include <glib/gi18n.h>
#include <string.h>

#include "ui/project/line-tracker.h"
#include "ui/project/text-update.h"
#include "ui/util/file-tasks.h"
#include "ui/util/object.h"

struct _B32Document
{
  GtkSourceBuffer parent_instance;

  GFile *file;
  char *name; /* NULL for a new program. */
  B32TextFormat format;
  gboolean is_disassembly;

  char *checksum;
  char *filesystem;
  char *saved_text; /* NULL if there is no file's text that edits could lead back to. */
  glong saved_length;
  gboolean is_unsaved;

  B32LineTracker *lines;
  B32EditKind edit_kind;
  gboolean is_resetting;  /* The whole text is being replaced, so lines are not tracked. */
  gboolean is_mid_change; /* Several edits are under way, and only their result counts. */
};

G_DEFINE_FINAL_TYPE (B32Document, b32_document, GTK_SOURCE_TYPE_BUFFER)

enum
{
  PROP_FILE = 1,
  PROP_TITLE,
  PROP_ENCODING,
  PROP_UNSAVED,
  PROP_IS_DISASSEMBLY,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint lines_moved_signal;

static void
update_unsaved (B32Document *self)
{
  g_autofree char *text = NULL;
  gboolean is_unsaved;

  if (self->is_mid_change)
    return;

  if (self->saved_text != NULL &&
      self->saved_length == gtk_text_buffer_get_char_count (GTK_TEXT_BUFFER (self)))
    text = b32_document_get_text (self);
  is_unsaved = text == NULL || !g_str_equal (text, self->saved_text);

  if (is_unsaved != self->is_unsaved)
    {
      self->is_unsaved = is_unsaved;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_UNSAVED]);
    }
}

static void
begin_change (B32Document *self)
{
  g_object_freeze_notify (G_OBJECT (self));
  self->is_mid_change = TRUE;
}

static void
end_change (B32Document *self)
{
  self->is_mid_change = FALSE;
  update_unsaved (self);
  g_object_thaw_notify (G_OBJECT (self));
}

static void
b32_document_changed (GtkTextBuffer *buffer)
{
  GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->changed (buffer);
  update_unsaved (B32_DOCUMENT (buffer));
}

static void
b32_document_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text, int length)
{
  B32Document *self = B32_DOCUMENT (buffer);
  g_autofree char *unified = b32_text_normalize_line_ends (text, length);
  gboolean moves_lines =
      !self->is_resetting && b32_line_tracker_insert (self->lines, self->edit_kind, place, unified);

  GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)
      ->insert_text (buffer, place, unified, (int) strlen (unified));
  if (moves_lines)
    g_signal_emit (self, lines_moved_signal, 0);
}

static void
b32_document_delete_range (GtkTextBuffer *buffer, GtkTextIter *start, GtkTextIter *end)
{
  B32Document *self = B32_DOCUMENT (buffer);
  gboolean moves_lines =
      !self->is_resetting && b32_line_tracker_delete (self->lines, self->edit_kind, start, end);

  GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->delete_range (buffer, start, end);
  if (moves_lines)
    g_signal_emit (self, lines_moved_signal, 0);
}

static void
apply_history (GtkTextBuffer *buffer, B32EditKind kind, void (*apply) (GtkTextBuffer *buffer))
{
  B32Document *self = B32_DOCUMENT (buffer);

  begin_change (self);
  self->edit_kind = kind;
  apply (buffer);
  self->edit_kind = B32_EDIT_FRESH;
  end_change (self);
}

static void
b32_document_undo (GtkTextBuffer *buffer)
{
  apply_history (buffer, B32_EDIT_UNDO, GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->undo);
}

static void
b32_document_redo (GtkTextBuffer *buffer)
{
  apply_history (buffer, B32_EDIT_REDO, GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->redo);
}

static void
reset_text (B32Document *self, const char *text)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  g_autofree char *unified = b32_text_normalize_line_ends (text, -1);
  GtkTextIter start;

  b32_line_tracker_reset (self->lines, unified);
  self->is_resetting = TRUE;
  gtk_text_buffer_begin_irreversible_action (buffer);
  gtk_text_buffer_set_text (buffer, unified, -1);
  gtk_text_buffer_end_irreversible_action (buffer);
  self->is_resetting = FALSE;

  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
  g_signal_emit (self, lines_moved_signal, 0);
}

static void
set_storage (B32Document *self, GFile *file, const char *name, const B32TextFormat *format,
             gboolean is_disassembly)
{
  g_free (self->name);
  self->name = file != NULL ? b32_file_get_title (file) : g_strdup (name);
  self->format = *format;
  self->is_disassembly = is_disassembly;

  if ((file == NULL || self->file == NULL || !g_file_equal (file, self->file)) &&
      g_set_object (&self->file, file))
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FILE]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TITLE]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ENCODING]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_IS_DISASSEMBLY]);
}

static void
set_saved_text (B32Document *self, const char *text, const char *checksum, const char *filesystem)
{
  g_free (self->saved_text);
  g_free (self->checksum);
  g_free (self->filesystem);
  self->saved_text = text != NULL ? b32_text_normalize_line_ends (text, -1) : NULL;
  self->saved_length = text != NULL ? g_utf8_strlen (self->saved_text, -1) : 0;
  self->checksum = g_strdup (checksum);
  self->filesystem = g_strdup (filesystem);
  update_unsaved (self);
}

void
b32_document_set_disk_contents (B32Document *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));

  if (contents == NULL)
    set_saved_text (self, NULL, NULL, NULL);
  else
    set_saved_text (self, contents->loaded != NULL ? contents->loaded->text : NULL,
                    contents->checksum, contents->filesystem);
}

static void
adopt_file (B32Document *self, const B32FileContents *contents)
{
  set_storage (self, contents->file, NULL, &contents->loaded->format,
               contents->loaded->executable != NULL);
  b32_document_set_disk_contents (self, contents);
}

void
b32_document_set_untitled (B32Document *self, const char *name, const char *text)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));
  g_return_if_fail (text != NULL);

  begin_change (self);
  set_storage (self, NULL, name, &(B32TextFormat){ 0 }, FALSE);
  set_saved_text (self, text, NULL, NULL);
  reset_text (self, text);
  end_change (self);
}

void
b32_document_load (B32Document *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));
  g_return_if_fail (contents != NULL && contents->loaded != NULL);

  begin_change (self);
  adopt_file (self, contents);
  reset_text (self, self->saved_text);
  end_change (self);
}

void
b32_document_reload (B32Document *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));
  g_return_if_fail (contents != NULL && contents->loaded != NULL);

  begin_change (self);
  adopt_file (self, contents);
  b32_buffer_update_text (GTK_TEXT_BUFFER (self), self->saved_text);
  end_change (self);
}

void
b32_document_set_saved (B32Document *self, const B32FileContents *contents)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));
  g_return_if_fail (contents != NULL && contents->loaded != NULL);

  begin_change (self);
  adopt_file (self, contents);
  end_change (self);
}

void
b32_document_restore (B32Document *self, const B32Draft *draft)
{
  g_autoptr (GFile) file = NULL;

  g_return_if_fail (B32_IS_DOCUMENT (self));
  g_return_if_fail (draft != NULL);

  file = draft->uri != NULL ? g_file_new_for_uri (draft->uri) : NULL;
  begin_change (self);
  set_storage (self, file, draft->name, &draft->format, draft->is_disassembly);
  set_saved_text (self, NULL, draft->checksum, NULL);
  reset_text (self, draft->text);
  end_change (self);
}

void
b32_document_fill_draft (B32Document *self, B32Draft *draft)
{
  g_return_if_fail (B32_IS_DOCUMENT (self));

  draft->text = b32_document_get_text (self);
  draft->uri = self->file != NULL ? g_file_get_uri (self->file) : NULL;
  draft->name = g_strdup (self->name);
  draft->checksum = g_strdup (self->checksum);
  draft->is_disassembly = self->is_disassembly;
  draft->format = self->format;
}

char *
b32_document_get_text (B32Document *self)
{
  GtkTextIter start;
  GtkTextIter end;

  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  gtk_text_buffer_get_bounds (GTK_TEXT_BUFFER (self), &start, &end);
  return gtk_text_iter_get_text (&start, &end);
}

GFile *
b32_document_get_file (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return self->file;
}

const char *
b32_document_get_title (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return self->name != NULL ? self->name : _ ("Untitled");
}

const B32TextFormat *
b32_document_get_format (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return &self->format;
}

const char *
b32_document_get_checksum (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return self->checksum;
}

const char *
b32_document_get_filesystem (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return self->filesystem;
}

gboolean
b32_document_is_unsaved (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), FALSE);

  return self->is_unsaved;
}

gboolean
b32_document_is_disassembly (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), FALSE);

  return self->is_disassembly;
}

gboolean
b32_document_is_untouched (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), FALSE);

  return self->file == NULL && !self->is_unsaved;
}

const GArray *
b32_document_get_line_ids (B32Document *self)
{
  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  return b32_line_tracker_get_ids (self->lines);
}

char *
b32_document_propose_name (B32Document *self, const char *extension)
{
  const char *title;
  const char *dot;

  g_return_val_if_fail (B32_IS_DOCUMENT (self), NULL);

  title = b32_document_get_title (self);
  dot = strrchr (title, '.');
  return g_strdup_printf (
      "%.*s%s", (int) (dot != NULL && dot != title ? (gsize) (dot - title) : strlen (title)), title,
      extension);
}

static void
b32_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32Document *self = B32_DOCUMENT (object);

  switch (id)
    {
    case PROP_FILE:
      g_value_set_object (value, self->file);
      break;
    case PROP_TITLE:
      g_value_set_string (value, b32_document_get_title (self));
      break;
    case PROP_ENCODING:
      g_value_set_string (value, b32_encoding_get_name (self->format.encoding));
      break;
    case PROP_UNSAVED:
      g_value_set_boolean (value, self->is_unsaved);
      break;
    case PROP_IS_DISASSEMBLY:
      g_value_set_boolean (value, self->is_disassembly);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_document_finalize (GObject *object)
{
  B32Document *self = B32_DOCUMENT (object);

  g_clear_object (&self->file);
  g_free (self->name);
  g_free (self->checksum);
  g_free (self->filesystem);
  g_free (self->saved_text);
  b32_line_tracker_free (self->lines);

  G_OBJECT_CLASS (b32_document_parent_class)->finalize (object);
}

static void
b32_document_class_init (B32DocumentClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkTextBufferClass *buffer_class = GTK_TEXT_BUFFER_CLASS (klass);

  object_class->get_property = b32_document_get_property;
  object_class->finalize = b32_document_finalize;
  buffer_class->changed = b32_document_changed;
  buffer_class->insert_text = b32_document_insert_text;
  buffer_class->delete_range = b32_document_delete_range;
  buffer_class->undo = b32_document_undo;
  buffer_class->redo = b32_document_redo;

  properties[PROP_FILE] = g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, B32_PARAM_READABLE);
  properties[PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_ENCODING] =
      g_param_spec_string ("encoding", NULL, NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_UNSAVED] =
      g_param_spec_boolean ("unsaved", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_IS_DISASSEMBLY] =
      g_param_spec_boolean ("is-disassembly", NULL, NULL, FALSE, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  lines_moved_signal = g_signal_new ("lines-moved", B32_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 0);
}

static void
b32_document_init (B32Document *self)
{
  self->lines = b32_line_tracker_new ();
  self->saved_text = g_strdup ("");
}
