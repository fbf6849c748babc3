/* Lays out the part of Markdown that the manual uses.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/help/markdown.h"

#include <string.h>

typedef struct
{
  GtkBox *page;
  char **line; /* The next one to read. */
  GCallback on_link;
  gpointer data;
} Reader;

static void
append_escaped (GString *markup, const char *text, gssize length)
{
  g_autofree char *escaped = g_markup_escape_text (text, length);

  g_string_append (markup, escaped);
}

static void
append_span (GString *markup, const GMatchInfo *match)
{
  static const char *const tags[] = { "tt", "b", "i", "a" };

  for (gsize i = 0; i < G_N_ELEMENTS (tags); i++)
    {
      g_autofree char *text = g_match_info_fetch_named (match, tags[i]);
      g_autofree char *target = g_match_info_fetch_named (match, "href");
      g_autofree char *inner = NULL;

      if (text == NULL || *text == '\0')
        continue;

      inner = i == 0 ? g_markup_escape_text (text, -1) : b32_markdown_to_markup (text);
      g_string_append_printf (markup, "<%s", tags[i]);
      if (target != NULL && *target != '\0')
        {
          g_string_append (markup, " href=\"");
          append_escaped (markup, target, -1);
          g_string_append_c (markup, '"');
        }
      g_string_append_printf (markup, ">%s</%s>", inner, tags[i]);
    }
}

char *
b32_markdown_to_markup (const char *text)
{
  static GRegex *span;
  g_autoptr (GMatchInfo) match = NULL;
  GString *markup = g_string_new (NULL);
  int done = 0;

  if (span == NULL)
    span = g_regex_new ("`(?<tt>[^`]+)`|\\*\\*(?<b>.+?)\\*\\*|\\*(?<i>\\w[^*`]*)\\*"
                        "|\\[(?<a>[^]]+)\\]\\((?<href>[^)]+)\\)",
                        G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);

  for (g_regex_match (span, text, G_REGEX_MATCH_DEFAULT, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      int start;
      int end;

      g_match_info_fetch_pos (match, 0, &start, &end);
      append_escaped (markup, text + done, start - done);
      append_span (markup, match);
      done = end;
    }

  append_escaped (markup, text + done, -1);
  return g_string_free (markup, FALSE);
}

static GtkWidget *
create_text (const Reader *self, const char *text, const char *css_class)
{
  g_autofree char *markup = b32_markdown_to_markup (text);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD, "xalign", 0.0, "yalign", 0.0, NULL);

  gtk_widget_add_css_class (label, css_class);
  g_signal_connect_swapped (label, "activate-link", self->on_link, self->data);

  return label;
}

/* The length of "- " or "12. " at the start of @line, or 0. */
static gsize
measure_bullet (const char *line)
{
  gsize n_digits = strspn (line, "0123456789");

  if (g_str_has_prefix (line, "- "))
    return 2;
  return n_digits > 0 && g_str_has_prefix (line + n_digits, ". ") ? n_digits + 2 : 0;
}

static const char *
skip_blanks (const char *line)
{
  return line + strspn (line, " ");
}

static gboolean
continues_paragraph (const char *line)
{
  return line != NULL && *skip_blanks (line) != '\0' && *line != '#' && *line != '|' &&
         !g_str_has_prefix (skip_blanks (line), "```") && measure_bullet (skip_blanks (line)) == 0;
}

static GtkWidget *
read_paragraph (Reader *self)
{
  const char *first = skip_blanks (*self->line++);
  gsize bullet = measure_bullet (first);
  g_autoptr (GString) text = g_string_new (first + bullet);
  g_autofree char *sign = *first == '-' ? g_strdup ("•") : g_strndup (first, bullet);
  GtkWidget *item;

  while (continues_paragraph (*self->line))
    g_string_append_printf (text, " %s", skip_blanks (*self->line++));
  if (bullet == 0)
    return create_text (self, text->str, "body");

  item = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  gtk_box_append (GTK_BOX (item), g_object_new (GTK_TYPE_LABEL, "label", sign, "yalign", 0.0,
                                                "width-chars", 2, NULL));
  gtk_box_append (GTK_BOX (item), create_text (self, text->str, "body"));
  return item;
}

static GtkWidget *
read_heading (Reader *self)
{
  static const char *const classes[] = { "title-1", "title-3", "heading" };
  const char *line = *self->line++;
  gsize level = strspn (line, "#");

  return create_text (self, skip_blanks (line + level),
                      classes[MIN (level, G_N_ELEMENTS (classes)) - 1]);
}

static GtkWidget *
read_code (Reader *self, gboolean is_fenced)
{
  g_autoptr (GString) text = g_string_new (NULL);
  GtkWidget *label;

  for (self->line += is_fenced ? 1 : 0; *self->line != NULL; self->line++)
    {
      if (is_fenced ? g_str_has_prefix (skip_blanks (*self->line), "```")
                    : !g_str_has_prefix (*self->line, "    "))
        break;
      g_string_append_printf (text, "%s\n", *self->line + (is_fenced ? 0 : 4));
    }
  self->line += is_fenced && *self->line != NULL ? 1 : 0;

  label = g_object_new (GTK_TYPE_LABEL, "label", g_strchomp (text->str), "selectable", TRUE, "wrap",
                        TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
  gtk_widget_add_css_class (label, "code");
  return label;
}

static GtkWidget *
read_table (Reader *self)
{
  GtkWidget *grid = gtk_grid_new ();

  for (int row = 0; *self->line != NULL && **self->line == '|'; self->line++, row++)
    {
      g_auto (GStrv) cells = g_regex_split_simple ("(?<!\\\\)\\|", *self->line + 1, G_REGEX_DEFAULT,
                                                   G_REGEX_MATCH_DEFAULT);

      /* The second row is the rule under the titles. */
      for (int column = 0; row != 1 && cells[column] != NULL && cells[column + 1] != NULL; column++)
        {
          g_autoptr (GString) text = g_string_new (g_strstrip (cells[column]));
          GtkWidget *cell;

          g_string_replace (text, "\\|", "|", 0);
          cell = create_text (self, text->str, row == 0 ? "heading" : "body");
          gtk_widget_set_hexpand (cell, cells[column + 2] == NULL);
          gtk_grid_attach (GTK_GRID (grid), cell, column, row, 1, 1);
        }
    }

  return grid;
}

static GtkWidget *
read_block (Reader *self)
{
  const char *line = *self->line;

  if (*line == '#')
    return read_heading (self);
  if (*line == '|')
    return read_table (self);
  if (g_str_has_prefix (skip_blanks (line), "```"))
    return read_code (self, TRUE);
  if (g_str_has_prefix (line, "    "))
    return read_code (self, FALSE);
  return read_paragraph (self);
}

GtkWidget *
b32_markdown_to_widget (const char *markdown, GCallback on_link, gpointer data)
{
  g_auto (GStrv) lines = g_strsplit (markdown, "\n", -1);
  Reader reader = { GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 9)), lines, on_link, data };

  gtk_widget_add_css_class (GTK_WIDGET (reader.page), "markdown");
  while (*reader.line != NULL)
    {
      /* Pictures are for the web; here the window itself is in view. */
      if (*skip_blanks (*reader.line) == '\0' || g_str_has_prefix (*reader.line, "!["))
        reader.line++;
      else
        gtk_box_append (reader.page, read_block (&reader));
    }

  return GTK_WIDGET (reader.page);
}
