/* The list of proposals under the word being typed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/completion.h"

#include <glib/gi18n.h>

#include "ui/editor/proposals.h"
#include "ui/editor/source-text.h"
#include "ui/util/input-method.h"

/* The rows are made once, and the proposals scroll through them. */
#define N_ROWS 6
/* Lets a burst of keys through before anything is shown. */
#define DELAY_MS 60

typedef struct
{
  GtkWidget *row;
  GtkLabel *word;
  GtkLabel *operands;
  GtkLabel *summary;
} Row;

struct _B32Completion
{
  GtkTextView *view;
  B32Document *document;
  GtkWidget *parent;

  GtkWidget *popover; /* NULL until it is first shown. */
  GtkListBox *list;
  Row rows[N_ROWS];
  GtkLabel *footer;

  guint update_source;
  gboolean is_requested;
  GArray *proposals; /* NULL while hidden. */
  B32Range word;
  int first_shown;
  int chosen; /* -1 until an arrow key is pressed. */
};

B32Completion *
b32_completion_new (GtkTextView *view, GtkWidget *parent)
{
  B32Completion *self = g_new0 (B32Completion, 1);

  self->view = view;
  self->document = B32_DOCUMENT (gtk_text_view_get_buffer (view));
  self->parent = parent;
  return self;
}

void
b32_completion_free (B32Completion *self)
{
  b32_completion_hide (self);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_free (self);
}

void
b32_completion_hide (B32Completion *self)
{
  self->is_requested = FALSE;
  g_clear_handle_id (&self->update_source, g_source_remove);
  if (self->proposals == NULL)
    return;

  g_clear_pointer (&self->proposals, g_array_unref);
  gtk_widget_hide (self->popover);
  gtk_accessible_reset_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

static void
take (B32Completion *self, int index)
{
  g_autoptr (GArray) proposals = g_array_ref (self->proposals);

  b32_buffer_replace (GTK_TEXT_BUFFER (self->document), self->word,
                      g_array_index (proposals, B32Proposal, index).word);
  b32_completion_hide (self);
}

static void
on_row_activated (B32Completion *self, GtkListBoxRow *row)
{
  if (self->proposals != NULL && self->update_source == 0)
    take (self, self->first_shown + gtk_list_box_row_get_index (row));
}

static void
fill_rows (B32Completion *self)
{
  int count = (int) self->proposals->len;
  g_autoptr (GString) footer =
      g_string_new (self->chosen < 0 ? _ ("Press ↓ to choose") : _ ("Press Enter to take it"));
  int n_below = count - self->first_shown - N_ROWS;

  gtk_list_box_unselect_all (self->list);
  for (int i = 0; i < N_ROWS; i++)
    {
      const Row *row = &self->rows[i];
      int index = self->first_shown + i;
      const B32Proposal *proposal;

      gtk_widget_set_visible (row->row, index < count);
      if (index >= count)
        continue;

      proposal = &g_array_index (self->proposals, B32Proposal, index);
      gtk_label_set_text (row->word, proposal->word);
      gtk_label_set_text (row->operands, proposal->operands);
      gtk_label_set_text (row->summary, proposal->summary);
      gtk_accessible_update_property (GTK_ACCESSIBLE (row->row), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      proposal->word, -1);
      if (index == self->chosen)
        {
          gtk_list_box_select_row (self->list, GTK_LIST_BOX_ROW (row->row));
          /* The focus stays in the view, so that is where a screen reader hears of the choice. */
          gtk_accessible_update_property (GTK_ACCESSIBLE (self->view),
                                          GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, proposal->word, -1);
        }
    }

  if (n_below > 0)
    {
      g_string_append (footer, " · ");
      /* Translators: how many more proposals there are than the list shows. */
      g_string_append_printf (footer, ngettext ("%d more", "%d more", (gulong) n_below), n_below);
    }
  gtk_label_set_text (self->footer, footer->str);
}

static gboolean
on_scroll (B32Completion *self, double dx, double dy)
{
  if (self->proposals == NULL)
    return FALSE;
  self->first_shown =
      MAX (MIN (self->first_shown + (int) dy, (int) self->proposals->len - N_ROWS), 0);
  fill_rows (self);
  return TRUE;
}

static GtkLabel *
add_label (GtkWidget *box, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 60, NULL);

  gtk_widget_add_css_class (label, css_class);
  gtk_box_append (GTK_BOX (box), label);
  return GTK_LABEL (label);
}

static void
build_popover (B32Completion *self)
{
  GtkWidget *content = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkEventController *scroll = gtk_event_controller_scroll_new (
      GTK_EVENT_CONTROLLER_SCROLL_VERTICAL | GTK_EVENT_CONTROLLER_SCROLL_DISCRETE);

  self->list = GTK_LIST_BOX (gtk_list_box_new ());
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Proposals"), -1);
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_row_activated), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  gtk_widget_add_controller (content, scroll);
  gtk_box_append (GTK_BOX (content), GTK_WIDGET (self->list));
  self->footer = add_label (content, "footer");

  for (Row *row = self->rows; row < self->rows + N_ROWS; row++)
    {
      GtkWidget *lines = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
      GtkWidget *usage = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 9);

      gtk_box_append (GTK_BOX (lines), usage);
      row->word = add_label (usage, "mnemonic");
      row->operands = add_label (usage, "operands");
      row->summary = add_label (lines, "summary");
      row->row =
          g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", lines, "focus-on-click", FALSE, NULL);
      gtk_list_box_append (self->list, row->row);
    }

  self->popover = g_object_new (GTK_TYPE_POPOVER, "child", content, "autohide", FALSE, "has-arrow",
                                FALSE, "can-focus", FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_add_css_class (self->popover, "proposals");
  gtk_widget_add_css_class (self->popover, "zoomable");
  gtk_widget_set_parent (self->popover, self->parent);
}

static void
update (B32Completion *self)
{
  g_autoptr (GArray) proposals =
      b32_list_proposals (self->document, self->is_requested, &self->word);
  GtkTextIter start;

  g_clear_handle_id (&self->update_source, g_source_remove);
  self->is_requested = FALSE;
  if (proposals->len == 0)
    {
      b32_completion_hide (self);
      return;
    }

  if (self->popover == NULL)
    build_popover (self);
  g_clear_pointer (&self->proposals, g_array_unref);
  self->proposals = g_steal_pointer (&proposals);
  self->first_shown = 0;
  self->chosen = -1;
  fill_rows (self);

  start =
      b32_buffer_get_place (GTK_TEXT_BUFFER (self->document), self->word.line, self->word.column);
  b32_view_point_at (self->view, &start, GTK_POPOVER (self->popover));
  gtk_widget_show (self->popover);
}

static void
on_delay_over (gpointer data)
{
  B32Completion *self = data;

  self->update_source = 0;
  update (self);
}

void
b32_completion_follow_edit (B32Completion *self, gboolean is_character)
{
  if (!is_character && self->proposals == NULL && self->update_source == 0)
    return;

  self->chosen = -1;
  g_clear_handle_id (&self->update_source, g_source_remove);
  self->update_source = g_timeout_add_once (DELAY_MS, on_delay_over, self);
}

static void
choose (B32Completion *self, int step)
{
  int count = (int) self->proposals->len;

  self->chosen = (self->chosen + step + count) % count;
  self->first_shown = CLAMP (self->first_shown, self->chosen - N_ROWS + 1, self->chosen);
  fill_rows (self);
}

/* Whether a key without modifiers is the list's and not the view's. */
static gboolean
wants_key (B32Completion *self, guint key)
{
  switch (key)
    {
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
    case GDK_KEY_Escape:
      return self->proposals != NULL;
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_Tab:
      return self->proposals != NULL && self->chosen >= 0;
    default:
      return FALSE;
    }
}

gboolean
b32_completion_handle_key (B32Completion *self, GtkEventControllerKey *controller, guint key,
                           GdkModifierType state)
{
  gboolean is_request = key == GDK_KEY_space && state == GDK_CONTROL_MASK;
  gboolean is_down = key == GDK_KEY_Down || key == GDK_KEY_KP_Down;

  /* What a key does must not depend on whether it came before the list's delay ended. */
  if (is_down && state == 0 && self->update_source != 0)
    update (self);
  if (key == GDK_KEY_Escape && self->proposals == NULL)
    b32_completion_hide (self);

  if (!is_request && (state != 0 || !wants_key (self, key)))
    return FALSE;
  if (b32_input_method_filter_key (controller))
    return TRUE;

  if (is_request)
    {
      b32_document_assemble (self->document);
      self->is_requested = TRUE;
      update (self);
    }
  else if (is_down)
    choose (self, 1);
  else if (key == GDK_KEY_Up || key == GDK_KEY_KP_Up)
    choose (self, -1);
  else if (key == GDK_KEY_Escape)
    b32_completion_hide (self);
  else
    take (self, self->chosen);
  return TRUE;
}
