/* The manual, in a window of its own.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/help/help.h"

#include <string.h>

#include "ui/help/markdown.h"
#include "ui/util/list-row.h"
#include "ui/util/widgets.h"

#define INDEX "README.md"
#define FOLDER B32_RESOURCE ("docs/")

struct _B32Help
{
  AdwWindow parent_instance;

  GtkStringList *titles;
  GtkSingleSelection *selection;
  GtkScrolledWindow *scroller;
  AdwClamp *clamp;

  GPtrArray *pages; /* The file name that goes with each title. */
};

G_DEFINE_FINAL_TYPE (B32Help, b32_help, ADW_TYPE_WINDOW)

/* Bundled data lasts as long as the process. */
static const char *
read_page (const char *page)
{
  g_autofree char *path = g_strconcat (FOLDER, page, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return bytes != NULL ? g_bytes_get_data (bytes, NULL) : NULL;
}

gboolean
b32_help_open (B32Help *self, const char *page)
{
  guint position;

  g_return_val_if_fail (B32_IS_HELP (self), FALSE);
  g_return_val_if_fail (page != NULL, FALSE);

  if (!g_ptr_array_find_with_equal_func (self->pages, page, g_str_equal, &position))
    return FALSE;

  /* The link that has the focus goes with the old page. */
  gtk_widget_grab_focus (GTK_WIDGET (self->scroller));
  gtk_single_selection_set_selected (self->selection, position);
  return TRUE;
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
show_selected_page (B32Help *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (position >= self->pages->len)
    return;

  adw_clamp_set_child (self->clamp,
                       b32_markdown_to_widget (read_page (self->pages->pdata[position]), FOLDER,
                                               G_CALLBACK (on_link), self));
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

      if (read_page (page) == NULL)
        continue;

      g_ptr_array_add (self->pages, g_steal_pointer (&page));
      gtk_string_list_append (self->titles, title);
    }
}

static void
b32_help_finalize (GObject *object)
{
  g_ptr_array_unref (B32_HELP (object)->pages);

  G_OBJECT_CLASS (b32_help_parent_class)->finalize (object);
}

static void
b32_help_class_init (B32HelpClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_help_finalize;

  g_type_ensure (B32_TYPE_LIST_ROW);
  gtk_widget_class_set_template_from_resource (widget_class, B32_RESOURCE ("src/ui/help/help.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Help, titles);
  gtk_widget_class_bind_template_child (widget_class, B32Help, selection);
  gtk_widget_class_bind_template_child (widget_class, B32Help, clamp);
  gtk_widget_class_bind_template_child (widget_class, B32Help, scroller);
  gtk_widget_class_bind_template_callback (widget_class, show_selected_page);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
b32_help_init (B32Help *self)
{
  self->pages = g_ptr_array_new_with_free_func (g_free);
  gtk_widget_init_template (GTK_WIDGET (self));
  list_pages (self);
}

B32Help *
b32_help_show (GtkApplication *application)
{
  B32Help *self = NULL;

  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);

  for (GList *item = gtk_application_get_windows (application); item != NULL; item = item->next)
    if (B32_IS_HELP (item->data))
      self = item->data;
  if (self == NULL)
    self = g_object_new (B32_TYPE_HELP, "application", application, NULL);

  gtk_window_present (GTK_WINDOW (self));
  return self;
}
