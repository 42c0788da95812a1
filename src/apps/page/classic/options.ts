/** The options of the classic annotate actions, with the names and defaults that Kynetx gave them. */
import type { BoxStyle, Css } from '../../../search/page/box.ts';
import type { AnnotateOptions, SiteRule } from '../../annotate-api.ts';

export const DEFAULT_SEPARATOR = "<div style='padding-top: 13px'>|</div>";

function image(url: string | null | undefined, position: string): Css {
  if (!url) return {};
  return {
    'background-image': `url(${JSON.stringify(url)})`,
    'background-repeat': 'no-repeat',
    'background-position': position,
  };
}

/** jQuery, which the options were written for, takes `fontSize` as well as `font-size`. */
function hyphenated(css: Css = {}): Css {
  return Object.fromEntries(
    Object.entries(css).map(([name, value]) => [
      name.replace(/[A-Z]/g, '-$&').toLowerCase(),
      value,
    ]),
  );
}

export function boxStyle(options: AnnotateOptions): BoxStyle {
  const {
    height = '40px',
    font_size = '12px',
    font_family = 'Verdana, Geneva, sans-serif',
  } = options;
  const { left_margin = '15px', right_padding = '15px', text_color = '#CCC' } = options;
  return {
    outer: {
      float: 'right',
      width: 'auto',
      height,
      'font-size': font_size,
      'line-height': 'normal',
      'font-family': font_family,
      ...image(options.head_image, 'left top'),
      ...hyphenated(options.outer_div_css),
    },
    inner: {
      float: 'left',
      display: 'inline',
      height,
      'margin-left': left_margin,
      'padding-right': right_padding,
      ...image(options.tail_image, 'right top'),
      ...hyphenated(options.inner_div_css),
    },
    list: { margin: '0', padding: '0', 'list-style': 'none', ...hyphenated(options.ul_css) },
    item: {
      float: 'left',
      margin: '0',
      'vertical-align': 'middle',
      'padding-left': '4px',
      color: text_color,
      'white-space': 'nowrap',
      'text-align': 'center',
      ...hyphenated(options.li_css),
    },
  };
}

/** What the options say about this host. The superseded pair wins, as it did in Kynetx. */
export function ruleFor(options: AnnotateOptions, host: string): SiteRule {
  const { results_lister, element_to_modify, domains = {} } = options;
  const rule = Object.hasOwn(domains, host) ? domains[host] : undefined;
  if (!results_lister) return { modify: element_to_modify, ...rule };
  const modify = element_to_modify ?? 'div.s,div.abstr,p';
  return { ...rule, selector: results_lister, modify, watcher: '' };
}
