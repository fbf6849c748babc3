/* The colours of a project's text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/highlighting.h"

#include <adwaita.h>

#include "ui/editor/source-text.h"
#include "ui/util/object.h"

static const struct
{
  const char *tag;
  PangoUnderline underline;
  const char *colours[2]; /* On a light and on a dark background. */
} severities[] = {
  [B32_SEVERITY_WARNING] = { "warning", PANGO_UNDERLINE_SINGLE, { "#ae7b03", "#f8e45c" } },
  [B32_SEVERITY_ERROR] = { "error", PANGO_UNDERLINE_ERROR, { "#e01b24", "#ff7b63" } },
};

static GtkTextTag *
get_tag (GtkTextBuffer *buffer, gsize severity)
{
  return gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer),
                                    severities[severity].tag);
}

static void
underline (GtkTextBuffer *buffer, const B32Diagnostic *diagnostic)
{
  B32Range range = diagnostic->range;
  GtkTextIter start = b32_buffer_get_place (buffer, range.line, range.column);
  GtkTextIter end = b32_buffer_get_place (buffer, range.line, range.column + MAX (range.length, 1));

  /* What is missing at the end of a line is shown under the character before it. */
  if (gtk_text_iter_equal (&start, &end) && !gtk_text_iter_starts_line (&start))
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (buffer, get_tag (buffer, diagnostic->severity), &start, &end);
}

static void
update_underlines (GtkTextBuffer *buffer, B32ProblemList *problems)
{
  const GPtrArray *diagnostics = b32_problem_list_get_diagnostics (problems);

  for (gsize i = 0; i < G_N_ELEMENTS (severities); i++)
    b32_buffer_clear_tag (buffer, get_tag (buffer, i));
  for (guint i = 0; i < diagnostics->len; i++)
    underline (buffer, diagnostics->pdata[i]);
}

/* The schemes are the IDE's own, since Adwaita's comments and numbers are too pale to read. */
static void
update_style (GtkTextBuffer *buffer)
{
  static const char *const schemes[2][2] = { { "light", "dark" },
                                             { "light-contrast", "dark-contrast" } };
  AdwStyleManager *style = adw_style_manager_get_default ();
  int dark = adw_style_manager_get_dark (style) ? 1 : 0;
  const char *id = schemes[adw_style_manager_get_high_contrast (style) ? 1 : 0][dark];
  GtkSourceStyleScheme *scheme = gtk_source_style_scheme_manager_get_scheme (
      gtk_source_style_scheme_manager_get_default (), id);

  if (scheme == NULL)
    g_warning ("The colour scheme “%s” is not installed", id);
  gtk_source_buffer_set_style_scheme (GTK_SOURCE_BUFFER (buffer), scheme);

  for (gsize i = 0; i < G_N_ELEMENTS (severities); i++)
    {
      GdkRGBA colour;

      gdk_rgba_parse (&colour, severities[i].colours[dark]);
      g_object_set (get_tag (buffer, i), "underline-rgba", &colour, NULL);
    }
}

static gboolean
machine_to_language (GBinding *binding, const GValue *machine, GValue *language, gpointer data)
{
  g_value_set_object (language, gtk_source_language_manager_get_language (
                                    gtk_source_language_manager_get_default (),
                                    ((const B32Machine *) g_value_get_pointer (machine))->id));
  return TRUE;
}

void
b32_highlighting_attach (B32Project *project, B32ProblemList *problems)
{
  GtkTextBuffer *buffer;

  g_return_if_fail (B32_IS_PROJECT (project));
  g_return_if_fail (B32_IS_PROBLEM_LIST (problems));

  buffer = GTK_TEXT_BUFFER (b32_project_get_document (project));
  for (gsize i = 0; i < G_N_ELEMENTS (severities); i++)
    gtk_text_buffer_create_tag (buffer, severities[i].tag, "underline", severities[i].underline,
                                NULL);

  B32_CONNECT (adw_style_manager_get_default (), "notify", update_style, buffer);
  B32_CONNECT (problems, "changed", update_underlines, buffer);
  update_style (buffer);
  update_underlines (buffer, problems);
  g_object_bind_property_full (project, "machine", buffer, "language", G_BINDING_SYNC_CREATE,
                               machine_to_language, NULL, NULL, NULL);
}
