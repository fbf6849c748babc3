/* The list of the editor's problems.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/problems-panel.h"

#include "ui/editor/fixes.h"
#include "ui/util/list-row.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

#define MAX_HEIGHT 150

struct _B32ProblemsPanel
{
  B32Panel parent_instance;

  GtkWidget *note;
  GtkWidget *scroller;
  GtkWidget *list;
};

G_DEFINE_FINAL_TYPE (B32ProblemsPanel, b32_problems_panel, B32_TYPE_PANEL)

static char *
get_icon_name (GtkListItem *item, gboolean is_error)
{
  return g_strdup (is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
}

static GStrv
get_icon_classes (GtkListItem *item, gboolean is_error)
{
  return g_strsplit (is_error ? "error" : "warning", " ", 1);
}

static void
on_activate (B32ProblemsPanel *self, guint position)
{
  B32Editor *editor = b32_panel_get_editor (self);
  const B32Diagnostic *diagnostic =
      b32_problem_list_get_diagnostics (b32_editor_get_problems (editor))->pdata[position];

  b32_editor_go_to (editor, diagnostic->range.line, diagnostic->range.column);
}

/* The row may be from before the latest edit, so the fix is looked up in the text as it is now. */
static void
on_fix_clicked (GtkListItem *item)
{
  GtkWidget *self =
      gtk_widget_get_ancestor (gtk_list_item_get_child (item), B32_TYPE_PROBLEMS_PANEL);
  B32Diagnostic shown = *b32_problem_get_diagnostic (gtk_list_item_get_item (item));
  g_autofree char *message = g_strdup (shown.message);
  const B32Diagnostic *current;

  shown.message = message;
  current = b32_find_same_fix (b32_project_assemble (b32_panel_get_project (self)), &shown);
  if (current != NULL)
    b32_editor_apply_fix (b32_panel_get_editor (self), current);
}

static gboolean
on_key_pressed (B32ProblemsPanel *self, guint key)
{
  return key == GDK_KEY_Escape && gtk_widget_grab_focus (GTK_WIDGET (b32_panel_get_editor (self)));
}

void
b32_problems_panel_focus (B32ProblemsPanel *self)
{
  g_return_if_fail (B32_IS_PROBLEMS_PANEL (self));

  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    b32_list_view_focus_first (GTK_LIST_VIEW (self->list));
}

static void
on_problems_changed (B32ProblemsPanel *self, B32ProblemList *problems)
{
  gboolean has_problems = b32_problem_list_get_diagnostics (problems)->len > 0;

  if (!has_problems && gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (b32_panel_get_editor (self)));
  gtk_widget_set_visible (GTK_WIDGET (self), has_problems);
}

static void
b32_problems_panel_attach (B32Panel *panel)
{
  B32ProblemList *problems = b32_editor_get_problems (b32_panel_get_editor (panel));

  B32_CONNECT (problems, "changed", on_problems_changed, panel);
  on_problems_changed (B32_PROBLEMS_PANEL (panel), problems);
}

static GtkSizeRequestMode
b32_problems_panel_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window asks for its content's height as if no message wrapped. */
static void
b32_problems_panel_measure (GtkWidget *widget, GtkOrientation orientation, int for_size,
                            int *minimum, int *natural, int *minimum_baseline,
                            int *natural_baseline)
{
  B32ProblemsPanel *self = B32_PROBLEMS_PANEL (widget);
  int note;

  gtk_widget_measure (self->scroller, orientation, -1, minimum, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    return;

  note = b32_widget_measure_height (self->note, for_size, FALSE);
  *minimum += note;
  *natural = MAX (MIN (note + b32_widget_measure_height (self->list, for_size, FALSE), MAX_HEIGHT),
                  *minimum);
}

static void
b32_problems_panel_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  B32ProblemsPanel *self = B32_PROBLEMS_PANEL (widget);
  int note = b32_widget_measure_height (self->note, width, FALSE);
  int list = MAX (height - note, b32_widget_measure_height (self->scroller, width, TRUE));

  if (gtk_widget_get_visible (self->note))
    gtk_widget_size_allocate (self->note, &(GtkAllocation){ 0, 0, width, note }, -1);
  gtk_widget_size_allocate (self->scroller, &(GtkAllocation){ 0, note, width, list }, -1);
}

static void
b32_problems_panel_class_init (B32ProblemsPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  B32_PANEL_CLASS (klass)->attach = b32_problems_panel_attach;
  widget_class->get_request_mode = b32_problems_panel_get_request_mode;
  widget_class->measure = b32_problems_panel_measure;
  widget_class->size_allocate = b32_problems_panel_size_allocate;

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_PROBLEM);
  gtk_widget_class_set_css_name (widget_class, "problems");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/problems-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32ProblemsPanel, note);
  gtk_widget_class_bind_template_child (widget_class, B32ProblemsPanel, scroller);
  gtk_widget_class_bind_template_child (widget_class, B32ProblemsPanel, list);
  gtk_widget_class_bind_template_callback (widget_class, get_icon_name);
  gtk_widget_class_bind_template_callback (widget_class, get_icon_classes);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_fix_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_not_empty);
}

static void
b32_problems_panel_init (B32ProblemsPanel *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
}
