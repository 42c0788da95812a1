import type { Engine } from '../engine.ts';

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

export const google: Engine = {
  name: 'Google',
  hosts: Object.entries(endings).flatMap(([level, codes]) =>
    codes.split(/\s+/).flatMap((code) => [`www.google.${level}${code}`, `google.${level}${code}`]),
  ),
  // Not the image and shopping tabs, which change all the time and have no results of this kind.
  pages: ['!/search?udm=2', '!/search?udm=28', '!/search?tbm=isch', '!/search?tbm=shop', '/search'],
  redirects: [
    { at: '/url', params: ['url', 'q'], opaque: true },
    { at: '/goto', params: ['url'], opaque: true },
    { at: '/interstitial', params: ['url', 'q'] },
  ],
  links: 'a:has(h3), a.UBFage, a[role=presentation]:has([role=heading])',
  ads: '#tads, #tadsb, #bottomads, #tvcap, [data-text-ad], [data-is-ad], [data-pcu], .cu-container',
  modules: '.related-question-pair, [data-initq], #rhs, g-link, [data-news-cluster-id]',
  result: '[data-snc], .tF2Cxc',
  sharesContainers: true,
  header: '.yuRUbf, .xe8e1b, .v5yQqb, .egMi0 > a',
  body: '[data-sncf], .VwiC3b',
  local: {
    marker: '.rllt__details, a[data-cid] [role=heading], a[data-rc_ludocids] > div',
    result: '.VkpGBb, div:has(> div > a[data-cid])',
    body: '.rllt__details',
  },
};
