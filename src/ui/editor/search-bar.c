/* Find and replace, above a source view.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/search-bar.h"

#include <glib/gi18n.h>

#include "ui/editor/source-text.h"
#include "ui/util/input-method.h"

struct _B32SearchBar
{
  GtkBox parent_instance;

  GtkWidget *search_entry;
  GtkLabel *count_label;
  GtkWidget *case_button;
  GtkWidget *replace_row;
  GtkWidget *replace_entry;

  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkSourceSearchContext *context;
  GtkTextTag *current_tag;
};

G_DEFINE_FINAL_TYPE (B32SearchBar, b32_search_bar, GTK_TYPE_BOX)

static const char *
get_text (GtkWidget *entry)
{
  return gtk_editable_get_text (GTK_EDITABLE (entry));
}

/* The selection, or else the marked match if the cursor is at its start. Selecting text in an
 * entry takes the selection away from the view, since there is one PRIMARY selection. */
static gboolean
get_current_range (B32SearchBar *self, GtkTextIter *start, GtkTextIter *end)
{
  return gtk_text_buffer_get_selection_bounds (self->buffer, start, end) ||
         (gtk_text_iter_starts_tag (start, self->current_tag) &&
          (gtk_text_iter_forward_to_tag_toggle (end, self->current_tag) ||
           gtk_text_iter_is_end (end)));
}

static void
update_count (B32SearchBar *self)
{
  int count = gtk_source_search_context_get_occurrences_count (self->context);
  g_autofree char *text = NULL;
  GtkTextIter start;
  GtkTextIter end;
  int position;

  get_current_range (self, &start, &end);
  position = gtk_source_search_context_get_occurrence_position (self->context, &start, &end);

  if (*get_text (self->search_entry) == '\0' || count < 0)
    text = g_strdup ("");
  else if (count == 0)
    text = g_strdup (_ ("Not found"));
  else if (position > 0)
    /* Translators: which of a search's matches is selected, as in "2 of 5". */
    text = g_strdup_printf (_ ("%d of %d"), position, count);
  else
    text = g_strdup_printf (ngettext ("%d match", "%d matches", (gulong) count), count);
  gtk_label_set_text (self->count_label, text);
}

static void
unmark_current (B32SearchBar *self)
{
  b32_buffer_clear_tag (self->buffer, self->current_tag);
}

typedef enum
{
  SEARCH_HERE, /* The selection itself may be the match. */
  SEARCH_NEXT,
  SEARCH_PREVIOUS,
} Search;

static void
select_match (B32SearchBar *self, Search search)
{
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter from;
  gboolean is_found;

  get_current_range (self, &start, &end);
  unmark_current (self);
  from = search == SEARCH_NEXT ? end : start;
  if (search == SEARCH_PREVIOUS)
    is_found = gtk_source_search_context_backward (self->context, &from, &start, &end, NULL);
  else
    is_found = gtk_source_search_context_forward (self->context, &from, &start, &end, NULL);

  if (is_found)
    {
      gtk_text_buffer_select_range (self->buffer, &start, &end);
      if (!gtk_widget_is_focus (GTK_WIDGET (self->view)))
        gtk_text_buffer_apply_tag (self->buffer, self->current_tag, &start, &end);
      gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (self->buffer), 0.1,
                                    FALSE, 0, 0);
    }
  else
    gtk_text_buffer_place_cursor (self->buffer, &from);
  update_count (self);
}

static void
on_settings_changed (B32SearchBar *self)
{
  GtkSourceSearchSettings *settings = gtk_source_search_context_get_settings (self->context);

  gtk_source_search_settings_set_search_text (settings, get_text (self->search_entry));
  gtk_source_search_settings_set_case_sensitive (
      settings, gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->case_button)));
  select_match (self, SEARCH_HERE);
}

void
b32_search_bar_open (B32SearchBar *self, gboolean with_replace)
{
  GtkTextIter start;
  GtkTextIter end;

  g_return_if_fail (B32_IS_SEARCH_BAR (self));

  if (gtk_text_buffer_get_selection_bounds (self->buffer, &start, &end) &&
      gtk_text_iter_get_line (&start) == gtk_text_iter_get_line (&end))
    {
      g_autofree char *text = gtk_text_iter_get_slice (&start, &end);

      gtk_editable_set_text (GTK_EDITABLE (self->search_entry), text);
      gtk_text_buffer_get_selection_bounds (self->buffer, &start, &end);
      gtk_text_buffer_select_range (self->buffer, &start, &end);
      gtk_text_buffer_apply_tag (self->buffer, self->current_tag, &start, &end);
    }

  gtk_widget_set_visible (self->replace_row, with_replace);
  gtk_widget_show (GTK_WIDGET (self));
  gtk_widget_grab_focus (self->search_entry);
}

static void
close_bar (B32SearchBar *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  gtk_widget_hide (GTK_WIDGET (self));
}

static void
find (B32SearchBar *self, Search search)
{
  if (*get_text (self->search_entry) == '\0')
    b32_search_bar_open (self, FALSE);
  else
    select_match (self, search);
}

void
b32_search_bar_find_next (B32SearchBar *self)
{
  g_return_if_fail (B32_IS_SEARCH_BAR (self));

  find (self, SEARCH_NEXT);
}

void
b32_search_bar_find_previous (B32SearchBar *self)
{
  g_return_if_fail (B32_IS_SEARCH_BAR (self));

  find (self, SEARCH_PREVIOUS);
}

/* If the selection is no match, this only selects one, so that nothing is replaced unseen. */
static void
replace_one (B32SearchBar *self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (get_current_range (self, &start, &end) &&
      gtk_source_search_context_replace (self->context, &start, &end,
                                         get_text (self->replace_entry), -1, NULL))
    gtk_text_buffer_place_cursor (self->buffer, &end);
  select_match (self, SEARCH_HERE);
}

static void
replace_all (B32SearchBar *self)
{
  gtk_source_search_context_replace_all (self->context, get_text (self->replace_entry), -1, NULL);
}

static gboolean
on_key_pressed (B32SearchBar *self, guint key, guint keycode, GdkModifierType state,
                GtkEventControllerKey *controller)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  gboolean is_previous = key == GDK_KEY_Return && (state & GDK_SHIFT_MASK) != 0;
  /* Tab skips the buttons between the two entries, which have keys of their own. */
  gboolean is_to_replace = key == GDK_KEY_Tab && (state & GDK_CONTROL_MASK) == 0 &&
                           gtk_widget_get_visible (self->replace_row) &&
                           gtk_widget_is_ancestor (focus, self->search_entry);

  if (key != GDK_KEY_Escape && !is_previous && !is_to_replace)
    return GDK_EVENT_PROPAGATE;
  if (b32_input_method_filter_key (controller))
    return GDK_EVENT_STOP;

  if (is_previous)
    b32_search_bar_find_previous (self);
  else if (is_to_replace)
    gtk_widget_grab_focus (self->replace_entry);
  else
    close_bar (self);
  return GDK_EVENT_STOP;
}

static gboolean
on_view_key_pressed (B32SearchBar *self, guint key, guint keycode, GdkModifierType state,
                     GtkEventControllerKey *controller)
{
  if (key != GDK_KEY_Escape || !gtk_widget_get_visible (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;
  if (!b32_input_method_filter_key (controller))
    close_bar (self);
  return GDK_EVENT_STOP;
}

B32SearchBar *
b32_search_bar_new (GtkTextView *view)
{
  B32SearchBar *self = g_object_new (B32_TYPE_SEARCH_BAR, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_return_val_if_fail (GTK_IS_TEXT_VIEW (view), NULL);

  self->view = view;
  self->buffer = gtk_text_view_get_buffer (view);
  self->context = gtk_source_search_context_new (GTK_SOURCE_BUFFER (self->buffer), NULL);
  gtk_source_search_settings_set_wrap_around (
      gtk_source_search_context_get_settings (self->context), TRUE);

  /* Without the focus the selection is too faint to tell one highlighted match from the others. */
  self->current_tag =
      gtk_text_buffer_create_tag (self->buffer, "current-match", "weight", PANGO_WEIGHT_BOLD,
                                  "underline", PANGO_UNDERLINE_DOUBLE, NULL);
  g_signal_connect_object (focus, "enter", G_CALLBACK (unmark_current), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (view), focus);

  g_object_bind_property (self, "visible", self->context, "highlight", G_BINDING_SYNC_CREATE);
  g_signal_connect_object (self->context, "notify::occurrences-count", G_CALLBACK (update_count),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->search_entry, "changed", G_CALLBACK (on_settings_changed), self);
  g_signal_connect_swapped (self->case_button, "toggled", G_CALLBACK (on_settings_changed), self);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_view_key_pressed), self,
                           G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (view), keys);
  return self;
}

static void
b32_search_bar_dispose (GObject *object)
{
  g_clear_object (&B32_SEARCH_BAR (object)->context);

  G_OBJECT_CLASS (b32_search_bar_parent_class)->dispose (object);
}

static void
b32_search_bar_class_init (B32SearchBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_search_bar_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/search-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, B32SearchBar, search_entry);
  gtk_widget_class_bind_template_child (widget_class, B32SearchBar, count_label);
  gtk_widget_class_bind_template_child (widget_class, B32SearchBar, case_button);
  gtk_widget_class_bind_template_child (widget_class, B32SearchBar, replace_row);
  gtk_widget_class_bind_template_child (widget_class, B32SearchBar, replace_entry);
  gtk_widget_class_bind_template_callback (widget_class, b32_search_bar_find_next);
  gtk_widget_class_bind_template_callback (widget_class, b32_search_bar_find_previous);
  gtk_widget_class_bind_template_callback (widget_class, close_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, replace_all);
  gtk_widget_class_bind_template_callback (widget_class, replace_one);
}

static void
b32_search_bar_init (B32SearchBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
