<?php
// sabre/dav as Baikal sets it up, with Digest. The address book is /addressbooks/owner/home/, and
// /files/ is a WebDAV folder. Everything is kept in the document root.

use Sabre\{CardDAV, DAV, DAVACL};

// This version is older than Debian's PHP, whose notices would end up in the replies.
error_reporting(E_ERROR);
require '/usr/share/php/Sabre/autoload.php';

if ($_SERVER['REQUEST_URI'] === '/.well-known/carddav') {
    header('Location: /', true, 301);
    exit;
}

$folder = $_SERVER['DOCUMENT_ROOT'];
$isNew = !is_dir("$folder/files");
$database = new PDO("sqlite:$folder/db.sqlite");
if ($isNew) {
    mkdir("$folder/files");
    $login = json_decode(file_get_contents("$folder/login.json"));
    $secret = md5("$login->username:Test:$login->password");
    $database->exec("
        CREATE TABLE users (username, digesta1);
        CREATE TABLE principals (id INTEGER PRIMARY KEY, uri, email, displayname, vcardurl);
        CREATE TABLE groupmembers (id INTEGER PRIMARY KEY, principal_id, member_id);
        CREATE TABLE addressbooks (id INTEGER PRIMARY KEY, principaluri, displayname, uri, description, ctag INTEGER);
        CREATE TABLE cards (id INTEGER PRIMARY KEY, addressbookid INTEGER, carddata, uri, lastmodified INTEGER);
        INSERT INTO users VALUES ('owner', '$secret');
        INSERT INTO principals (uri) VALUES ('principals/owner');
        INSERT INTO addressbooks VALUES (1, 'principals/owner', 'Home', 'home', '', 1);
    ");
}

$principals = new DAVACL\PrincipalBackend\PDO($database);
$server = new DAV\Server([
    new DAVACL\PrincipalCollection($principals),
    new CardDAV\AddressBookRoot($principals, new CardDAV\Backend\PDO($database)),
    new DAV\FS\Directory("$folder/files"),
]);
$server->setBaseUri('/');
$server->addPlugin(new DAV\Auth\Plugin(new DAV\Auth\Backend\PDO($database), 'Test'));
$server->addPlugin(new CardDAV\Plugin());
$server->addPlugin(new DAVACL\Plugin());
$server->exec();
