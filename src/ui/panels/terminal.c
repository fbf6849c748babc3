/* Shows what a program prints, and takes what is typed for it. The output is protected by a tag,
 * and the text after it is ordinary editable text until it is sent.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/terminal.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/screen.h"
#include "ui/util/input-method.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

/* A flood of output is shown only this far back, so that laying it out never holds the window
 * up. The rest appears when the program stops or waits. */
#define FLOOD_BYTES 2048
/* The time that GTK takes to wrap a line grows faster than its length. */
#define MAX_LINE_LENGTH 4096

struct _B32Terminal
{
  B32Panel parent_instance;

  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkWidget *dropped_note;
  GtkTextTag *output_tag;
  GtkTextTag *byte_tag;
  GtkTextMark *input_start;
  GtkTextMark *end;

  /* The buffer shows the output from offset shown_start to the end of shown_tail. */
  GBytes *shown_tail;
  guint64 shown_start;
  guint64 shown_total;
  guint line_length;
  gboolean ends_incomplete; /* The last bytes may read differently once more have come. */
};

G_DEFINE_FINAL_TYPE (B32Terminal, b32_terminal, B32_TYPE_PANEL)

static void
insert_output (B32Terminal *self, GString *text, GtkTextTag *extra_tag)
{
  GtkTextIter iter;

  if (text->len == 0)
    return;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &iter, self->input_start);
  gtk_text_buffer_insert_with_tags (self->buffer, &iter, text->str, (int) text->len,
                                    self->output_tag, extra_tag, NULL);
  gtk_text_buffer_move_mark (self->buffer, self->input_start, &iter);
  g_string_truncate (text, 0);
}

/* Appends the character at @bytes, or a picture of it, and returns how many bytes it used. */
static gsize
show_character (GString *text, const char *bytes, gsize length, gboolean *is_picture)
{
  guchar byte = (guchar) *bytes;
  gunichar character = byte < 0x80 ? byte : g_utf8_get_char_validated (bytes, (gssize) length);

  *is_picture = TRUE;
  if (byte == '\r' && length > 1 && bytes[1] == '\n')
    return 1;

  if (byte == 0x7F)
    g_string_append (text, "␡");
  else if (byte < ' ' && byte != '\n' && byte != '\t')
    g_string_append_unichar (text, 0x2400 + byte);
  else if (byte >= 0x80 && (!g_unichar_validate (character) || !g_unichar_isprint (character)))
    g_string_append_printf (text, "\\x%02X", byte);
  else
    {
      *is_picture = FALSE;
      g_string_append_unichar (text, character);
      return (gsize) g_utf8_skip[byte];
    }

  return 1;
}

static void
append_output (B32Terminal *self, const char *bytes, gsize length)
{
  g_autoptr (GString) run = g_string_new (NULL);
  g_autoptr (GString) piece = g_string_new (NULL);
  gboolean run_is_pictures = FALSE;

  for (gsize at = 0; at < length;)
    {
      gboolean is_picture;

      if (bytes[at] == '\n')
        self->line_length = 0;
      else if (++self->line_length > MAX_LINE_LENGTH)
        {
          g_string_append_c (run, '\n');
          self->line_length = 1;
        }

      at += show_character (g_string_truncate (piece, 0), bytes + at, length - at, &is_picture);
      if (is_picture != run_is_pictures)
        insert_output (self, run, run_is_pictures ? self->byte_tag : NULL);
      run_is_pictures = is_picture;
      g_string_append_len (run, piece->str, (gssize) piece->len);
    }

  insert_output (self, run, run_is_pictures ? self->byte_tag : NULL);
  if (length > 0)
    self->ends_incomplete =
        bytes[length - 1] == '\r' || (run_is_pictures && bytes[length - 1] & 0x80);
}

static void
clear_output (B32Terminal *self, guint64 start)
{
  GtkTextIter first;
  GtkTextIter last;

  gtk_text_buffer_get_start_iter (self->buffer, &first);
  gtk_text_buffer_get_iter_at_mark (self->buffer, &last, self->input_start);
  gtk_text_buffer_delete (self->buffer, &first, &last);
  self->shown_start = self->shown_total = start;
  self->line_length = 0;
  self->ends_incomplete = FALSE;
}

/* Whether the snapshot's output is what is shown and then some, and not that of a different run. */
static gboolean
continues_shown (B32Terminal *self, const B32Snapshot *snapshot)
{
  gsize old_size;
  gsize new_size;
  const char *old = g_bytes_get_data (self->shown_tail, &old_size);
  const char *new = g_bytes_get_data (snapshot->output, &new_size);
  guint64 added = snapshot->output_total - self->shown_total;
  gsize overlap;

  if (snapshot->output_total < self->shown_total || added > new_size ||
      (added > 0 && self->ends_incomplete))
    return FALSE;

  overlap = MIN (old_size, new_size - added);
  return overlap == 0 ||
         memcmp (old + old_size - overlap, new + new_size - added - overlap, overlap) == 0;
}

static void
show_output (B32Terminal *self, const B32Snapshot *snapshot)
{
  gsize size;
  const char *tail = g_bytes_get_data (snapshot->output, &size);
  guint64 total = snapshot->output_total;
  gboolean is_running = snapshot->status == B32_STATUS_RUNNING;
  gboolean continues = continues_shown (self, snapshot);

  /* While it runs, old text goes in large pieces rather than a little at every update. */
  if (is_running && (!continues || total - self->shown_total > FLOOD_BYTES))
    clear_output (self, total - MIN (size, FLOOD_BYTES));
  else if (is_running && total - self->shown_start > B32_SCROLLBACK_BYTES)
    clear_output (self, total - size / 2);
  else if (!is_running && (!continues || self->shown_start != total - size))
    clear_output (self, total - size);

  if (total > self->shown_total)
    {
      append_output (self, tail + size - (total - self->shown_total), total - self->shown_total);
      gtk_text_view_scroll_mark_onscreen (self->view, self->end);
    }

  g_bytes_unref (self->shown_tail);
  self->shown_tail = g_bytes_ref (snapshot->output);
  self->shown_total = total;
  gtk_widget_set_visible (self->dropped_note, total > size);
}

static void
drop_input (B32Terminal *self, GtkTextIter *last)
{
  GtkTextIter first;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &first, self->input_start);
  gtk_text_buffer_delete (self->buffer, &first, last);
}

static void
drop_all_input (B32Terminal *self)
{
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (self->buffer, &end);
  drop_input (self, &end);
}

static void
b32_terminal_update (B32Panel *panel)
{
  B32Terminal *self = B32_TERMINAL (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  gboolean takes_input = b32_debugger_is_active (b32_panel_get_debugger (self)) ||
                         snapshot->status == B32_STATUS_PAUSED;

  if (snapshot->output == NULL)
    return;

  show_output (self, snapshot);
  gtk_text_view_set_editable (self->view, takes_input);
  gtk_text_view_set_accepts_tab (self->view, snapshot->status == B32_STATUS_WAITING);
  b32_widget_set_class (self, "waiting", snapshot->status == B32_STATUS_WAITING);
  if (!takes_input)
    drop_all_input (self);
}

static gboolean
wants_lines (B32Terminal *self)
{
  return b32_panel_get_snapshot (self)->program->machine->console == B32_CONSOLE_TERMINAL_LINES;
}

static void
send_input (B32Terminal *self, const char *bytes, gsize length)
{
  b32_debugger_send_input (b32_panel_get_debugger (self), (const guint8 *) bytes, length);
}

/* Sends what has been typed or pasted: all of it, or its finished lines. */
static void
on_user_action (B32Terminal *self)
{
  GtkTextIter first;
  GtkTextIter last;
  g_autofree char *typed = NULL;
  g_autoptr (GString) text = NULL;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &first, self->input_start);
  gtk_text_buffer_get_end_iter (self->buffer, &last);
  if (wants_lines (self))
    gtk_text_iter_set_line_offset (&last, 0);
  if (gtk_text_iter_compare (&first, &last) >= 0)
    return;

  typed = gtk_text_iter_get_text (&first, &last);
  text = g_string_new (typed);
  g_string_replace (text, "\r\n", "\n", 0);
  g_strdelimit (text->str, "\r\n", wants_lines (self) ? '\n' : B32_KEY_ENTER);
  send_input (self, text->str, text->len);
  drop_input (self, &last);
}

/* Typing always lands in the input, wherever the cursor was left in the output. */
static void
on_insert_text (B32Terminal *self, GtkTextIter *where)
{
  GtkTextIter input;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &input, self->input_start);
  if (gtk_text_iter_compare (where, &input) < 0)
    gtk_text_buffer_get_end_iter (self->buffer, where);
}

static gboolean
on_key_pressed (B32Terminal *self, guint keyval, guint keycode, GdkModifierType state,
                GtkEventControllerKey *controller)
{
  gboolean is_enter = keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter;
  gboolean is_control_key =
      !wants_lines (self) && (keyval == GDK_KEY_BackSpace || keyval == GDK_KEY_Escape);
  gboolean is_text = gdk_keyval_to_unicode (keyval) != 0 || b32_keyval_is_dead (keyval);
  GtkTextIter input;
  GtkTextIter cursor;

  if ((state & (GDK_CONTROL_MASK | GDK_ALT_MASK)) != 0 || !gtk_text_view_get_editable (self->view))
    return GDK_EVENT_PROPAGATE;
  if ((is_enter || is_control_key) && b32_input_method_filter_key (controller))
    return GDK_EVENT_STOP;

  if (is_control_key)
    {
      send_input (self, keyval == GDK_KEY_Escape ? "\033" : "\b", 1);
      return GDK_EVENT_STOP;
    }

  /* Enter sends the whole line, also from its middle. */
  gtk_text_buffer_get_iter_at_mark (self->buffer, &input, self->input_start);
  gtk_text_buffer_get_selection_bounds (self->buffer, &cursor, NULL);
  if (is_enter || (is_text && gtk_text_iter_compare (&cursor, &input) < 0))
    {
      gtk_text_buffer_get_end_iter (self->buffer, &cursor);
      gtk_text_buffer_place_cursor (self->buffer, &cursor);
    }

  return GDK_EVENT_PROPAGATE;
}

static gboolean
b32_terminal_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (B32_TERMINAL (widget)->view));
}

static void
b32_terminal_finalize (GObject *object)
{
  B32Terminal *self = B32_TERMINAL (object);

  g_bytes_unref (self->shown_tail);

  G_OBJECT_CLASS (b32_terminal_parent_class)->finalize (object);
}

static void
b32_terminal_attach (B32Panel *panel)
{
  B32_CONNECT (b32_panel_get_debugger (panel), "loaded", drop_all_input, panel);
}

static void
b32_terminal_class_init (B32TerminalClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_terminal_finalize;
  widget_class->grab_focus = b32_terminal_grab_focus;
  B32_PANEL_CLASS (klass)->attach = b32_terminal_attach;
  B32_PANEL_CLASS (klass)->update = b32_terminal_update;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/terminal.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Terminal, view);
  gtk_widget_class_bind_template_child (widget_class, B32Terminal, buffer);
  gtk_widget_class_bind_template_child (widget_class, B32Terminal, dropped_note);
  gtk_widget_class_bind_template_callback (widget_class, on_insert_text);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_user_action);
}

static void
b32_terminal_init (B32Terminal *self)
{
  g_autofree char *note =
      g_strdup_printf (_ ("Earlier output was dropped: the terminal keeps the last %u KiB"),
                       (guint) (B32_SCROLLBACK_BYTES / 1024));
  GtkTextIter start;

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_label_set_text (GTK_LABEL (self->dropped_note), note);
  b32_text_view_prepare (self->view);

  self->shown_tail = g_bytes_new (NULL, 0);
  self->output_tag = gtk_text_buffer_create_tag (self->buffer, NULL, "editable", FALSE,
                                                 "insert-hyphens", FALSE, NULL);
  self->byte_tag = gtk_text_buffer_create_tag (self->buffer, NULL, "background-rgba",
                                               &(GdkRGBA){ 0.5F, 0.5F, 0.5F, 0.25F }, NULL);
  gtk_text_buffer_get_start_iter (self->buffer, &start);
  self->input_start = gtk_text_buffer_create_mark (self->buffer, NULL, &start, TRUE);
  self->end = gtk_text_buffer_create_mark (self->buffer, NULL, &start, FALSE);
}
