import type { CardLayout, Engine } from '../engine.ts';

/** Named one by one: a pattern such as google.* would hand the user's notes to look-alike sites. */
const endings = {
  '': `com ad ae al am as at az ba be bf bg bi bj bs bt by ca cat cd cf cg ch ci cl cm cn cv cz de dj dk dm
    dz ee es fi fm fr ga ge gg gl gm gp gr gy hn hr ht hu ie im iq is it je jo kg ki kz la li lk lt lu lv
    md me mg mk ml mn ms mu mv mw ne nl no nr nu pl pn ps pt ro rs ru rw sc se sh si sk sm sn so sr st td
    tg tk tl tm tn to tt vg vu ws`,
  'co.': 'ao bw ck cr id il in jp ke kr ls ma mz nz th tz ug uk uz ve vi za zm zw',
  'com.': `af ag ai ar au bd bh bn bo br bz co cu cy do ec eg et fj gh gi gt hk jm kh kw lb ly mm mt mx my
    na nf ng ni np om pa pe pg ph pk pr py qa sa sb sg sl sv tj tr tw ua uy vc vn`,
};

const IMAGE_TABS = ['/search?udm=2', '/search?udm=imgs', '/search?tbm=isch'];
const VIDEO_TABS = ['/search?udm=7', '/search?udm=vids', '/search?udm=39', '/search?tbm=vid'];

/** "People also ask" has answers with sources and videos of their own, folded away. */
const QUESTIONS = '.related-question-pair, [data-initq]';

const picture: CardLayout = {
  kind: 'image',
  // The pictures at the head of a knowledge panel are no results, and some name only a thumbnail.
  links: ['.ivg-i[data-lpage]:not([data-attrid^=VisualDigest], [data-lpage*=".gstatic.com/"])'],
  attribute: 'data-lpage',
  title: '.OSrXXb, .ddBkwd',
  modules: `#rhs, ${QUESTIONS}`,
};

const cards: CardLayout[] = [
  { kind: 'forum', links: ['.JJJtgd a'], result: '.JJJtgd' },
  {
    kind: 'news',
    links: ['[data-news-cluster-id] a', 'a.WlydOe', '.dbsr > a', 'a.BVG0Nb', 'a.tHmfQe'],
    result: '[data-news-cluster-id], .dbsr',
  },
  {
    kind: 'video',
    links: ['.sHEJob a', '.RzdJxc a'],
    result: '.sHEJob, .RzdJxc',
    title: '.V5XKdd > :first-child, [role=heading]:not(.V5XKdd)',
    modules: QUESTIONS,
  },
  { kind: 'video', links: ['.oj7Mub a.rIRoqf'], result: '.oj7Mub', modules: QUESTIONS, tile: true },
  { kind: 'video', pages: VIDEO_TABS, links: ['.Ww4FFb a'], result: '.Ww4FFb' },
  {
    kind: 'forum',
    links: ['a.v4kUNc', '.LJ7wUe a', '.JlqpRe a'],
    result: '.LJ7wUe, .JlqpRe',
    title: '.zNWc4c, .qyp6xb',
  },
  { kind: 'forum', links: ['.eejeod g-link > a'], result: '.eejeod', title: 'g-link' },
  {
    kind: 'source',
    links: ['a.NDNGvf', 'a.KEVENd', 'a.ZbQNgf'],
    result: 'li, .lHqILb',
    modules: QUESTIONS,
    title: '.Nn35F, .mNme1d, .LzPlYe',
    cite: '.R8BTeb',
  },
  picture,
  { ...picture, pages: IMAGE_TABS },
  {
    kind: 'image',
    links: ['.vCUuC a', '.DyfMyc a'],
    result: '.vCUuC, .DyfMyc',
    title: '.Yt787',
    modules: QUESTIONS,
  },
  {
    kind: 'image',
    pages: IMAGE_TABS,
    links: ['.ivg-i a[href]', 'a.LBcIee', '.isv-r a[href]'],
    result: '.ivg-i, .kb0PBd, .isv-r',
    title: '.OSrXXb, .ddBkwd',
  },
];

export const google: Engine = {
  name: 'Google',
  hosts: Object.entries(endings).flatMap(([level, codes]) =>
    codes.split(/\s+/).flatMap((code) => [`www.google.${level}${code}`, `google.${level}${code}`]),
  ),
  pages: [
    ...[...IMAGE_TABS, '/search?udm=28', '/search?tbm=shop'].map((tab) => `!${tab}`),
    '/search',
  ],
  redirects: [
    { at: '/url', params: ['url', 'q'], opaque: true },
    { at: '/goto', params: ['url'], opaque: true },
    { at: '/interstitial', params: ['url', 'q'] },
  ],
  links: 'a:is(.UBFage, :has(h3), [role=presentation]:has([role=heading]))',
  ads: '#tads, #tadsb, #bottomads, #tvcap, [data-text-ad], [data-is-ad], [data-pcu], .cu-container',
  modules: '.related-question-pair, [data-initq], #rhs, g-link, [data-news-cluster-id]',
  result: '[data-snc], .tF2Cxc',
  frame:
    '.Ww4FFb, .g, .PmEWq, .BYM4Nd, .Gx5Zad, .SoaBEf, .MkXWrd, .JJZKK, .kb0PBd, g-card, [role=listitem]',
  sharesContainers: true,
  header: '.yuRUbf, .xe8e1b, .v5yQqb, .egMi0 > a',
  body: '[data-sncf], .VwiC3b',
  local: {
    marker: '.rllt__details, a[data-cid] [role=heading], a[data-rc_ludocids] > div',
    result: '.VkpGBb, div:has(> div > a[data-cid])',
    body: '.rllt__details',
  },
  cards,
};
