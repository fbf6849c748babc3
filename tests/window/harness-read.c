/* Reads the window as a screen reader would.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "window/harness.h"

typedef gboolean (*MatchFunc) (GtkWidget *widget, gconstpointer wanted);

char *
harness_get_property (GtkWidget *widget, GtkAccessibleProperty property)
{
  if (!gtk_test_accessible_has_property (GTK_ACCESSIBLE (widget), property))
    return NULL;

  /* GTK has no getter, but a failed check gives the value that it found. */
  return gtk_test_accessible_check_property (GTK_ACCESSIBLE (widget), property, "\033");
}

static GtkWidget *
search (GtkWidget *widget, MatchFunc match, gconstpointer wanted)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (match (widget, wanted))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, match, wanted);

  return found;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

static gboolean
has_value (GtkWidget *widget, gconstpointer name)
{
  g_autofree char *label = harness_get_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL);

  return label != NULL && g_str_has_prefix (label, name) &&
         g_str_has_prefix (label + strlen (name), ": ");
}

static gboolean
has_name (GtkWidget *widget, gconstpointer name)
{
  g_autofree char *label = harness_get_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL);

  return g_strcmp0 (label, name) == 0;
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), text) != NULL;
}

gpointer
harness_find_type (gpointer root, GType type)
{
  return search (root, has_type, &type);
}

GtkWidget *
harness_find (gpointer root, const char *name)
{
  GtkWidget *found = search (root, has_value, name);

  return found != NULL ? found : search (root, has_name, name);
}

gboolean
harness_shows (gpointer root, const char *text)
{
  return search (root, has_text, text) != NULL;
}

const char *
harness_read (gpointer root, const char *name)
{
  static char *value;
  GtkWidget *widget = harness_find (root, name);

  g_clear_pointer (&value, g_free);
  if (widget == NULL)
    return "";

  if (has_value (widget, name))
    {
      value = harness_get_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL);
      return value != NULL ? value + strlen (name) + strlen (": ") : "";
    }

  if (GTK_IS_TEXT_VIEW (widget))
    g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (widget)), "text", &value, NULL);
  else
    value = harness_get_property (widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);

  return value != NULL ? value : "";
}

static void
wait_for_value (gpointer root, const char *name, const char *wanted, gsize length)
{
  gint64 deadline = harness_deadline ();
  const char *value;

  while (strncmp (value = harness_read (root, name), wanted, length) != 0)
    {
      g_autofree char *what =
          g_strdup_printf ("%s to be “%s”; it is “%.400s”", name, wanted, value);

      harness_spin (deadline, what);
    }
}

void
harness_wait (gpointer root, const char *name, const char *prefix)
{
  wait_for_value (root, name, prefix, strlen (prefix));
}

void
harness_wait_equal (gpointer root, const char *name, const char *value)
{
  wait_for_value (root, name, value, strlen (value) + 1);
}

guint64
harness_steps (B32Window *window)
{
  return g_ascii_strtoull (harness_read (window, "Step"), NULL, 10);
}

guint
harness_find_line (B32Window *window, const char *text)
{
  GtkTextIter iter;

  gtk_text_buffer_get_start_iter (GTK_TEXT_BUFFER (harness_document (window)), &iter);
  g_assert_true (gtk_text_iter_forward_search (&iter, text, 0, &iter, NULL, NULL));
  return (guint) gtk_text_iter_get_line (&iter);
}
