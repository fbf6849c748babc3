/* The document as a text buffer: its text, title, machine and colours.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <adwaita.h>
#include <glib/gi18n.h>
#include <string.h>

#include "core/machine-list.h"
#include "ui/document/document-private.h"

enum
{
  PROP_MACHINE = 1,
  PROP_FILE,
  PROP_TITLE,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (B32Document, b32_document, GTK_SOURCE_TYPE_BUFFER)

static void
b32_document_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text, int length)
{
  B32Document *self = B32_DOCUMENT (buffer);
  g_autofree char *unified = b32_text_normalize_line_ends (text, length);
  gboolean moves_lines =
      !self->is_replacing && b32_line_tracker_insert (self->lines, self->edit_kind, place, unified);

  b32_document_outdate (self);
  GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)
      ->insert_text (buffer, place, unified, (int) strlen (unified));
  if (moves_lines)
    b32_document_lines_moved (self);
}

static void
b32_document_delete_range (GtkTextBuffer *buffer, GtkTextIter *start, GtkTextIter *end)
{
  B32Document *self = B32_DOCUMENT (buffer);
  gboolean moves_lines =
      !self->is_replacing && b32_line_tracker_delete (self->lines, self->edit_kind, start, end);

  b32_document_outdate (self);
  GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->delete_range (buffer, start, end);
  if (moves_lines)
    b32_document_lines_moved (self);
}

static void
walk_history (GtkTextBuffer *buffer, B32EditKind kind, void (*walk) (GtkTextBuffer *buffer))
{
  B32Document *self = B32_DOCUMENT (buffer);

  self->edit_kind = kind;
  walk (buffer);
  self->edit_kind = B32_EDIT_FRESH;

  if (self->is_never_saved)
    gtk_text_buffer_set_modified (buffer, TRUE);
}

static void
b32_document_undo (GtkTextBuffer *buffer)
{
  walk_history (buffer, B32_EDIT_UNDO, GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->undo);
}

static void
b32_document_redo (GtkTextBuffer *buffer)
{
  walk_history (buffer, B32_EDIT_REDO, GTK_TEXT_BUFFER_CLASS (b32_document_parent_class)->redo);
}

static void
place_cursor (GtkTextBuffer *buffer, int line, int column)
{
  GtkTextIter place;

  gtk_text_buffer_get_iter_at_line_offset (buffer, &place, MAX (line, 0), column);
  gtk_text_buffer_place_cursor (buffer, &place);
}

/* A new version of the same program keeps its breakpoints, and the cursor stays on its line. */
void
b32_document_replace_text (B32Document *self, const char *text, gboolean is_same_program)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  g_autofree char *old_text = is_same_program ? b32_document_get_text (self) : NULL;
  g_autofree char *new_text = b32_text_normalize_line_ends (text, -1);
  GArray *ids = b32_line_tracker_get_ids (self->lines);
  GtkTextIter cursor;
  guint cursor_id;
  int line;
  int column;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  line = is_same_program ? gtk_text_iter_get_line (&cursor) : 0;
  column = is_same_program ? gtk_text_iter_get_line_offset (&cursor) : 0;
  cursor_id = g_array_index (ids, guint, line);

  b32_line_tracker_replace (self->lines, old_text, new_text);
  for (guint i = 0; i < ids->len; i++)
    if (g_array_index (ids, guint, i) == cursor_id)
      line = (int) i;

  self->is_replacing = TRUE;
  gtk_text_buffer_begin_irreversible_action (buffer);
  gtk_text_buffer_set_text (buffer, new_text, -1);
  gtk_text_buffer_end_irreversible_action (buffer);
  self->is_replacing = FALSE;

  self->is_never_saved = FALSE;
  gtk_text_buffer_set_modified (buffer, FALSE);
  place_cursor (buffer, line, column);
  b32_document_outdate (self);
  b32_document_lines_moved (self);
}

void
b32_document_set_place (B32Document *self, GFile *file, const char *name)
{
  g_free (self->name);
  self->name = file != NULL ? b32_file_get_title (file) : g_strdup (name);

  if (g_set_object (&self->file, file))
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FILE]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TITLE]);
}

void
b32_document_forget_executable (B32Document *self)
{
  g_clear_pointer (&self->executable, b32_program_unref);
  g_clear_pointer (&self->disassembly, g_free);
}

void
b32_document_set_untitled (B32Document *self, const B32Machine *machine, const char *name,
                           const char *text)
{
  b32_document_forget_executable (self);
  g_clear_pointer (&self->checksum, g_free);
  self->format = (B32TextFormat){ 0 };
  self->options = (B32Options){ 0 };
  self->is_disassembly = FALSE;
  self->follows_text = name != NULL || machine == b32_machine_list ()[0];

  b32_document_replace_text (self, text, FALSE);
  b32_document_use_machine (self, machine);
  b32_document_set_place (self, NULL, name);
  b32_document_assemble (self);
}

char *
b32_document_get_text (B32Document *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (GTK_TEXT_BUFFER (self), &start, &end);
  return gtk_text_iter_get_text (&start, &end);
}

GFile *
b32_document_get_file (B32Document *self)
{
  return self->file;
}

const char *
b32_document_get_title (B32Document *self)
{
  return self->name != NULL ? self->name : _ ("Untitled");
}

const B32TextFormat *
b32_document_get_format (B32Document *self)
{
  return &self->format;
}

gboolean
b32_document_is_untouched (B32Document *self)
{
  return self->file == NULL && !b32_document_is_unsaved (self);
}

gboolean
b32_document_is_disassembly (B32Document *self)
{
  return self->is_disassembly;
}

const B32Machine *
b32_document_get_machine (B32Document *self)
{
  return self->machine;
}

void
b32_document_use_machine (B32Document *self, const B32Machine *machine)
{
  GtkSourceLanguageManager *languages = gtk_source_language_manager_get_default ();

  if (machine == self->machine)
    return;

  self->machine = machine;
  gtk_source_buffer_set_language (
      GTK_SOURCE_BUFFER (self), gtk_source_language_manager_get_language (languages, machine->id));
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MACHINE]);
}

void
b32_document_set_machine (B32Document *self, const B32Machine *machine)
{
  self->follows_text = FALSE;
  if (machine == self->machine)
    return;

  b32_document_forget_executable (self);
  b32_document_outdate (self);
  b32_document_use_machine (self, machine);
  b32_document_assemble (self);
}

const B32Options *
b32_document_get_options (B32Document *self)
{
  return &self->options;
}

void
b32_document_set_options (B32Document *self, const B32Options *options)
{
  if (options->has_origin == self->options.has_origin && options->origin == self->options.origin &&
      options->classic == self->options.classic)
    return;

  self->options = *options;
  b32_document_forget_executable (self);
  b32_document_outdate (self);
  b32_document_assemble (self);
}

/* Adwaita's colours for comments and numbers are too pale for high contrast. */
static void
update_style_scheme (B32Document *self)
{
  static const char *const schemes[2][2] = { { "light", "dark" },
                                             { "light-contrast", "dark-contrast" } };
  AdwStyleManager *style = adw_style_manager_get_default ();
  const char *id = schemes[adw_style_manager_get_high_contrast (style) ? 1 : 0]
                          [adw_style_manager_get_dark (style) ? 1 : 0];
  GtkSourceStyleScheme *scheme = gtk_source_style_scheme_manager_get_scheme (
      gtk_source_style_scheme_manager_get_default (), id);

  if (scheme == NULL)
    g_warning ("The colour scheme “%s” is not installed", id);
  gtk_source_buffer_set_style_scheme (GTK_SOURCE_BUFFER (self), scheme);
}

static void
b32_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32Document *self = B32_DOCUMENT (object);

  switch (id)
    {
    case PROP_MACHINE:
      g_value_set_pointer (value, (gpointer) self->machine);
      break;
    case PROP_FILE:
      g_value_set_object (value, self->file);
      break;
    case PROP_TITLE:
      g_value_set_string (value, b32_document_get_title (self));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_document_finalize (GObject *object)
{
  B32Document *self = B32_DOCUMENT (object);

  b32_document_stop_assembly (self);
  b32_document_forget_executable (self);
  g_clear_object (&self->file);
  g_free (self->name);
  g_free (self->checksum);
  g_clear_pointer (&self->program, b32_program_unref);
  b32_line_tracker_free (self->lines);
  g_hash_table_unref (self->breakpoints);
  g_array_unref (self->pinned);
  g_clear_pointer (&self->pinned_index, g_hash_table_unref);
  g_clear_pointer (&self->line_index, g_hash_table_unref);

  G_OBJECT_CLASS (b32_document_parent_class)->finalize (object);
}

static void
b32_document_class_init (B32DocumentClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkTextBufferClass *buffer_class = GTK_TEXT_BUFFER_CLASS (klass);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = b32_document_get_property;
  object_class->finalize = b32_document_finalize;
  buffer_class->insert_text = b32_document_insert_text;
  buffer_class->delete_range = b32_document_delete_range;
  buffer_class->undo = b32_document_undo;
  buffer_class->redo = b32_document_redo;

  properties[PROP_MACHINE] = g_param_spec_pointer ("machine", NULL, NULL, flags);
  properties[PROP_FILE] = g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, flags);
  properties[PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, NULL, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_signal_new ("program-changed", B32_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("breakpoints-changed", B32_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("draft-failed", B32_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
b32_document_init (B32Document *self)
{
  self->lines = b32_line_tracker_new ();
  self->breakpoints = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  self->pinned = g_array_new (FALSE, FALSE, sizeof (guint));
  self->follows_text = TRUE;
}

B32Document *
b32_document_new (void)
{
  B32Document *self = g_object_new (B32_TYPE_DOCUMENT, NULL);

  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (update_style_scheme), self, G_CONNECT_SWAPPED);
  update_style_scheme (self);
  b32_document_use_machine (self, b32_machine_list ()[0]);
  b32_document_assemble (self);

  return self;
}
