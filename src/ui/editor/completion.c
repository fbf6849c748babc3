/* The list of proposals under the word being typed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/completion.h"

#include <glib/gi18n.h>

#include "ui/editor/proposals.h"
#include "ui/editor/source-text.h"
#include "ui/util/input-method.h"
#include "ui/util/list-row.h"
#include "ui/util/list-store.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

/* Lets a burst of keys through before anything is shown. */
#define DELAY_MS 60

struct _B32Completion
{
  GtkPopover parent_instance;

  GListStore *proposals;
  GtkSliceListModel *shown; /* The few that have rows. */
  GtkSingleSelection *selection;
  GtkLabel *footer;

  GtkTextView *view;
  B32Project *project;
  guint update_source;
  guint follow_source;
  gboolean is_requested;
  B32Range word;
  int chosen; /* -1 until an arrow key is pressed. */
};

G_DEFINE_FINAL_TYPE (B32Completion, b32_completion, GTK_TYPE_POPOVER)

static gboolean
is_open (B32Completion *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self));
}

static int
count_proposals (B32Completion *self)
{
  return (int) g_list_model_get_n_items (G_LIST_MODEL (self->proposals));
}

void
b32_completion_hide (B32Completion *self)
{
  g_return_if_fail (B32_IS_COMPLETION (self));

  self->is_requested = FALSE;
  g_clear_handle_id (&self->update_source, g_source_remove);
  g_clear_handle_id (&self->follow_source, g_source_remove);
  if (!is_open (self))
    return;

  gtk_widget_hide (GTK_WIDGET (self));
  gtk_accessible_reset_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

static void
accept_proposal (B32Completion *self, guint position)
{
  g_autoptr (B32ReferenceItem) item =
      g_list_model_get_item (G_LIST_MODEL (self->proposals), position);

  b32_buffer_replace (gtk_text_view_get_buffer (self->view), self->word,
                      b32_reference_item_get_word (item));
  b32_completion_hide (self);
}

static void
on_activate (B32Completion *self, guint row)
{
  if (is_open (self) && self->update_source == 0)
    accept_proposal (self, gtk_slice_list_model_get_offset (self->shown) + row);
}

static void
scroll_to (B32Completion *self, int first)
{
  int n_hidden =
      MAX (count_proposals (self) - (int) gtk_slice_list_model_get_size (self->shown), 0);
  g_autoptr (GString) footer =
      g_string_new (self->chosen < 0 ? _ ("Press ↓ to choose") : _ ("Press Enter to take it"));
  int n_below;

  first = CLAMP (first, 0, n_hidden);
  n_below = n_hidden - first;
  gtk_slice_list_model_set_offset (self->shown, (guint) first);
  gtk_single_selection_set_selected (self->selection, self->chosen >= first
                                                          ? (guint) (self->chosen - first)
                                                          : GTK_INVALID_LIST_POSITION);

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
  scroll_to (self, (int) gtk_slice_list_model_get_offset (self->shown) + (int) dy);
  return GDK_EVENT_STOP;
}

static void
point_at_word (B32Completion *self)
{
  GtkTextIter start = b32_buffer_get_place (gtk_text_view_get_buffer (self->view), self->word.line,
                                            self->word.column);

  b32_view_point_at (self->view, &start, GTK_POPOVER (self));
}

static void
follow_word (gpointer data)
{
  B32Completion *self = data;

  self->follow_source = 0;
  point_at_word (self);
}

/* The view may still be gliding to the cursor when the list opens. It also scrolls while it is
 * being drawn, when no popover may be moved. */
static void
on_view_scrolled (B32Completion *self)
{
  if (is_open (self) && self->follow_source == 0)
    self->follow_source = g_idle_add_once (follow_word, self);
}

static void
update (B32Completion *self)
{
  g_autoptr (GPtrArray) proposals =
      b32_list_proposals (self->project, self->is_requested, &self->word);

  g_clear_handle_id (&self->update_source, g_source_remove);
  self->is_requested = FALSE;
  if (proposals->len == 0)
    {
      b32_completion_hide (self);
      return;
    }

  self->chosen = -1;
  b32_list_store_assign (self->proposals, proposals);
  scroll_to (self, 0);

  point_at_word (self);
  gtk_widget_show (GTK_WIDGET (self));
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
  g_return_if_fail (B32_IS_COMPLETION (self));

  if (!is_character && !is_open (self) && self->update_source == 0)
    return;

  self->chosen = -1;
  g_clear_handle_id (&self->update_source, g_source_remove);
  self->update_source = g_timeout_add_once (DELAY_MS, on_delay_over, self);
}

static void
choose (B32Completion *self, int step)
{
  int first = (int) gtk_slice_list_model_get_offset (self->shown);
  int n_rows = (int) gtk_slice_list_model_get_size (self->shown);

  self->chosen = (self->chosen + step + count_proposals (self)) % count_proposals (self);
  scroll_to (self, CLAMP (first, self->chosen - n_rows + 1, self->chosen));

  /* The focus stays in the view, so that is where a screen reader hears of the choice. */
  gtk_accessible_update_property (
      GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
      b32_reference_item_get_word (gtk_single_selection_get_selected_item (self->selection)), -1);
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
      return is_open (self);
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_Tab:
      return is_open (self) && self->chosen >= 0;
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

  g_return_val_if_fail (B32_IS_COMPLETION (self), FALSE);

  /* What a key does must not depend on whether it came before the list's delay ended. */
  if (is_down && state == 0 && self->update_source != 0)
    update (self);
  if (key == GDK_KEY_Escape && !is_open (self))
    b32_completion_hide (self);

  if (!is_request && (state != 0 || !wants_key (self, key)))
    return FALSE;
  if (b32_input_method_filter_key (controller))
    return TRUE;

  if (is_request)
    {
      b32_project_assemble (self->project);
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
    accept_proposal (self, (guint) self->chosen);
  return TRUE;
}

static void
b32_completion_dispose (GObject *object)
{
  g_clear_handle_id (&B32_COMPLETION (object)->update_source, g_source_remove);
  g_clear_handle_id (&B32_COMPLETION (object)->follow_source, g_source_remove);

  G_OBJECT_CLASS (b32_completion_parent_class)->dispose (object);
}

static void
b32_completion_class_init (B32CompletionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_completion_dispose;

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_REFERENCE_ITEM);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/editor/completion.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Completion, proposals);
  gtk_widget_class_bind_template_child (widget_class, B32Completion, shown);
  gtk_widget_class_bind_template_child (widget_class, B32Completion, selection);
  gtk_widget_class_bind_template_child (widget_class, B32Completion, footer);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
}

static void
b32_completion_init (B32Completion *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

B32Completion *
b32_completion_new (GtkTextView *view, B32Project *project)
{
  B32Completion *self;

  g_return_val_if_fail (GTK_IS_TEXT_VIEW (view) && B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_COMPLETION, NULL);
  self->view = view;
  self->project = project;
  B32_CONNECT (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), "value-changed",
               on_view_scrolled, self);
  return self;
}
