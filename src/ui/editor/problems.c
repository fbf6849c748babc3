/* The list of the problems that an editor is showing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/problems.h"

#include <glib/gi18n.h>

#include "ui/editor/problem-row.h"

#define MAX_HEIGHT 150

struct _B32Problems
{
  GtkWidget parent_instance;

  GtkWidget *scroller;
  GtkWidget *content;
  GtkListBox *list;
  GtkWidget *capped_label;

  B32Editor *editor;
};

G_DEFINE_FINAL_TYPE (B32Problems, b32_problems, GTK_TYPE_WIDGET)

static const B32Diagnostic *
get_problem (B32Problems *self, GtkListBoxRow *row)
{
  return b32_editor_get_problems (self->editor)->pdata[gtk_list_box_row_get_index (row)];
}

static void
on_row_activated (B32Problems *self, GtkListBoxRow *row)
{
  B32Range range = get_problem (self, row)->range;

  b32_editor_go_to (self->editor, range.line, range.column);
}

static void
on_fix (B32Problems *self, GtkListBoxRow *row)
{
  b32_editor_fix (self->editor, get_problem (self, row));
}

static gboolean
on_key_pressed (B32Problems *self, guint key)
{
  return key == GDK_KEY_Escape && gtk_widget_grab_focus (GTK_WIDGET (self->editor));
}

/* Rows are kept and refilled, since most edits leave most problems as they were. */
static void
update (B32Problems *self)
{
  GPtrArray *problems = b32_editor_get_problems (self->editor);
  guint n_unlisted = b32_editor_count_problems (self->editor) - problems->len;
  g_autofree char *capped = g_strdup_printf (
      ngettext ("%u more problem is not listed", "%u more problems are not listed", n_unlisted),
      n_unlisted);
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->list, (int) problems->len)) != NULL)
    {
      if ((gtk_widget_get_state_flags (GTK_WIDGET (row)) & GTK_STATE_FLAG_FOCUS_WITHIN) != 0)
        gtk_widget_grab_focus (GTK_WIDGET (self->editor));
      gtk_list_box_remove (self->list, GTK_WIDGET (row));
    }

  for (guint i = 0; i < problems->len; i++)
    {
      row = gtk_list_box_get_row_at_index (self->list, (int) i);
      if (row == NULL)
        {
          row = g_object_new (B32_TYPE_PROBLEM_ROW, NULL);
          g_signal_connect_swapped (row, "fix", G_CALLBACK (on_fix), self);
          gtk_list_box_append (self->list, GTK_WIDGET (row));
        }
      b32_problem_row_show (B32_PROBLEM_ROW (row), problems->pdata[i]);
    }

  gtk_label_set_text (GTK_LABEL (self->capped_label), capped);
  gtk_widget_set_visible (self->capped_label, n_unlisted > 0);
  gtk_widget_set_visible (GTK_WIDGET (self), problems->len > 0);
}

void
b32_problems_set_editor (B32Problems *self, B32Editor *editor)
{
  self->editor = editor;
  g_signal_connect_object (editor, "problems-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
}

void
b32_problems_focus (B32Problems *self)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, 0);

  if (row != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (row));
}

static GtkSizeRequestMode
b32_problems_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window asks for its content's height as if no message wrapped. */
static void
b32_problems_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline)
{
  B32Problems *self = B32_PROBLEMS (widget);

  gtk_widget_measure (self->scroller, orientation, -1, minimum, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_VERTICAL)
    {
      gtk_widget_measure (self->content, orientation, for_size, NULL, natural, NULL, NULL);
      *natural = MAX (MIN (*natural, MAX_HEIGHT), *minimum);
    }
}

static void
b32_problems_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gtk_widget_allocate (B32_PROBLEMS (widget)->scroller, width, height, baseline, NULL);
}

static void
b32_problems_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), B32_TYPE_PROBLEMS);

  G_OBJECT_CLASS (b32_problems_parent_class)->dispose (object);
}

static void
b32_problems_class_init (B32ProblemsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_problems_dispose;
  widget_class->get_request_mode = b32_problems_get_request_mode;
  widget_class->measure = b32_problems_measure;
  widget_class->size_allocate = b32_problems_size_allocate;

  gtk_widget_class_set_css_name (widget_class, "problems");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/problems.ui");
  gtk_widget_class_bind_template_child (widget_class, B32Problems, scroller);
  gtk_widget_class_bind_template_child (widget_class, B32Problems, content);
  gtk_widget_class_bind_template_child (widget_class, B32Problems, list);
  gtk_widget_class_bind_template_child (widget_class, B32Problems, capped_label);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
b32_problems_init (B32Problems *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
