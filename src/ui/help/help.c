/* The manual, in a window of its own.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/help/help.h"

#include <string.h>

#include "ui/help/markdown.h"
#include "ui/util/accessible.h"
#include "ui/util/widgets.h"

#define INDEX "README.md"
#define PAGE_WIDTH 760

struct _B32Help
{
  AdwWindow parent_instance;

  GtkListBox *pages;
  GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE (B32Help, b32_help, ADW_TYPE_WINDOW)

/* Bundled data lasts as long as the process. */
static const char *
read_page (const char *page)
{
  g_autofree char *path = g_strconcat (B32_RESOURCE ("docs/"), page, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return bytes != NULL ? g_bytes_get_data (bytes, NULL) : NULL;
}

gboolean
b32_help_open (B32Help *self, const char *page)
{
  GtkListBoxRow *row;

  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->pages, i)) != NULL; i++)
    if (g_str_equal (gtk_widget_get_name (GTK_WIDGET (row)), page))
      {
        gtk_list_box_select_row (self->pages, row);
        gtk_widget_grab_focus (GTK_WIDGET (row));
        return TRUE;
      }

  return FALSE;
}

static gboolean
on_link (B32Help *self, const char *target)
{
  g_autofree char *page = g_strndup (target, strcspn (target, "#"));

  if (g_uri_peek_scheme (target) != NULL)
    return GDK_EVENT_PROPAGATE;

  b32_help_open (self, page);
  return GDK_EVENT_STOP;
}

static void
on_row_selected (B32Help *self, GtkWidget *row)
{
  GtkWidget *page;
  GtkWidget *clamp;

  if (row == NULL)
    return;

  page = b32_markdown_to_widget (read_page (gtk_widget_get_name (row)), G_CALLBACK (on_link), self);
  clamp = g_object_new (ADW_TYPE_CLAMP, "child", page, "maximum-size", PAGE_WIDTH,
                        "tightening-threshold", PAGE_WIDTH, NULL);
  gtk_scrolled_window_set_child (self->scroller, clamp);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

/* The index gives the pages their order and their titles. */
static void
list_pages (B32Help *self)
{
  g_autoptr (GRegex) link = g_regex_new ("\\[([^]]+)\\]\\(([\\w-]+\\.md)\\)", G_REGEX_DEFAULT,
                                         G_REGEX_MATCH_DEFAULT, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (link, read_page (INDEX), G_REGEX_MATCH_DEFAULT, &match);
       g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *title = g_match_info_fetch (match, 1);
      g_autofree char *page = g_match_info_fetch (match, 2);
      GtkWidget *row;

      if (read_page (page) == NULL)
        continue;

      row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "name", page, "child",
                          g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL), NULL);
      b32_widget_set_accessible_label (row, title);
      gtk_list_box_append (self->pages, row);
    }
}

static void
b32_help_class_init (B32HelpClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, B32_RESOURCE ("src/ui/help/help.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Help, pages);
  gtk_widget_class_bind_template_child (widget_class, B32Help, scroller);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
b32_help_init (B32Help *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  list_pages (self);
  gtk_list_box_select_row (self->pages, gtk_list_box_get_row_at_index (self->pages, 0));
}

B32Help *
b32_help_show (GtkApplication *application)
{
  B32Help *self = NULL;

  for (GList *item = gtk_application_get_windows (application); item != NULL; item = item->next)
    if (B32_IS_HELP (item->data))
      self = item->data;
  if (self == NULL)
    self = g_object_new (B32_TYPE_HELP, "application", application, NULL);

  gtk_window_present (GTK_WINDOW (self));
  return self;
}
