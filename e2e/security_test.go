package e2e

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	healthpb "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

const token = "a-token-that-must-stay-secret"

func put(dir, name, text string) {
	rpctest.Must(0, os.MkdirAll(dir, 0o700))
	rpctest.Must(0, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
}

// newIdentity writes a self-signed certificate for loopback, as a Kubernetes Secret holds one, and gives a client that trusts it.
func newIdentity(dirs ...string) *tls.Config {
	return newIdentityWith(func(*x509.Certificate) {}, dirs...)
}

func newIdentityWith(change func(*x509.Certificate), dirs ...string) *tls.Config {
	key := rpctest.Must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, IsCA: true, BasicConstraintsValid: true}
	template.Subject.CommonName = rand.Text()
	template.DNSNames = []string{"wetbulb-psychro", "wetbulb-sprayjet", "wetbulb-canal", "wetbulb-drift"}
	change(template)
	cert := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: rpctest.Must(x509.CreateCertificate(rand.Reader, template, template, key.Public(), key))})
	for _, dir := range dirs {
		put(dir, "tls.crt", string(cert))
		put(dir, "ca.crt", string(cert))
		put(dir, "tls.key", string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: rpctest.Must(x509.MarshalPKCS8PrivateKey(key))})))
	}
	config := &tls.Config{RootCAs: x509.NewCertPool()}
	config.RootCAs.AppendCertsFromPEM(cert)
	return config
}

// trust makes the test's HTTP calls use TLS, and gives the same for gRPC.
func (p *process) trust(config *tls.Config) grpc.DialOption {
	p.scheme, p.client.Transport = "https", &http.Transport{TLSClientConfig: config.Clone(), ForceAttemptHTTP2: true}
	p.t.Cleanup(p.client.CloseIdleConnections)
	return grpc.WithTransportCredentials(credentials.NewTLS(config))
}

func TestTLSAndTokensHoldOnBothPortsAndReload(t *testing.T) {
	dir, otlp := t.TempDir(), newCollector(t)
	identity := newIdentity(dir)
	put(dir, "tokens", "\ufeff# design office\r\n"+token+"\r\n")
	all := serve(t, otlp.env, "--tls-cert", dir+"/tls.crt", "--tls-key", dir+"/tls.key", "--token-file", dir+"/tokens", "--log-level", "debug")
	conn, state := all.dial(all.trust(identity)), exampleCalls()["ComputeState"]
	admits := func(header string) bool {
		_, err := state.answer(metadata.AppendToOutgoingContext(t.Context(), "authorization", header), conn)
		code, _ := all.http("/wetbulb.psychro.v1.PsychroService/ComputeState", example(t, "psychro/state.json"), "Authorization", header)
		if err != nil && status.Code(err) != codes.Unauthenticated || code != http.StatusOK && code != http.StatusUnauthorized {
			t.Fatalf("with %q: %v, and %d", header, err, code)
		}
		return err == nil || code == http.StatusOK
	}
	for header, want := range map[string]bool{"Bearer " + token: true, "bearer " + token: true, "": false, token: false, "Bearer ": false, "Bearer " + token + "2": false, "Bearer # design office": false} {
		if admits(header) != want {
			t.Errorf("%q is let in: %v", header, !want)
		}
	}
	rpctest.Must(healthpb.NewHealthClient(conn).Check(t.Context(), &healthpb.HealthCheckRequest{}))
	for path, want := range map[string]int{"/readyz": http.StatusOK, "/metrics": http.StatusUnauthorized} {
		if code, _ := all.http(path, ""); code != want {
			t.Errorf("%s with no token: %d", path, code)
		}
	}
	if out, err := command(nil, "canal", "list-modules", "--server", all.GRPC, "--server-ca", dir+"/ca.crt", "--server-token-file", dir+"/tokens").CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, out)
	}

	put(dir, "tokens", "another # the site office\n")
	renewed := newIdentity(dir)
	eventually(t, "the new token", func() bool { return admits("Bearer another") && !admits("Bearer "+token) })
	eventually(t, "the new certificate", func() bool {
		for _, address := range []string{all.GRPC, all.HTTP} {
			offer := renewed.Clone()
			offer.NextProtos = []string{"h2"}
			probe, err := tls.Dial("tcp", address, offer)
			if err != nil {
				return false
			}
			_ = probe.Close()
		}
		return true
	})
	_, metrics := all.admin("/metrics")
	all.stop()
	if everything := all.log.String() + metrics + otlp.text(); strings.Contains(everything, token) || !strings.Contains(everything, `"trace_id"`) {
		t.Error("a token is in the logs, the metrics or the traces, or the logs have no trace id")
	}
}

func TestMutualTLSTurnsStrangersAway(t *testing.T) {
	dir, other := t.TempDir(), t.TempDir()
	identity := newIdentity(dir)
	newIdentity(other)
	psychro := serve(t, nil, "psychro", "--mtls-cert", dir+"/tls.crt", "--mtls-key", dir+"/tls.key", "--mtls-ca", dir+"/ca.crt")
	for from, want := range map[string]codes.Code{"": codes.Unavailable, other: codes.Unavailable, dir: codes.OK} {
		config := identity.Clone()
		if from != "" {
			config.Certificates = []tls.Certificate{rpctest.Must(tls.LoadX509KeyPair(from+"/tls.crt", from+"/tls.key"))}
		}
		if _, err := exampleCalls()["ComputeState"].answer(t.Context(), psychro.dial(psychro.trust(config))); status.Code(err) != want {
			t.Errorf("with the certificate in %q: %v", from, err)
		}
	}
}

func mutualTLS(dir string) []string {
	return []string{"WETBULB_MTLS_CERT=" + dir + "/tls.crt", "WETBULB_MTLS_KEY=" + dir + "/tls.key", "WETBULB_MTLS_CA=" + dir + "/ca.crt"}
}

func TestARoleWithABadCertificateIsNotReadyAndSaysWhy(t *testing.T) {
	for cause, spoil := range map[string]func(dir string){
		"valid only from": func(dir string) {
			newIdentityWith(func(c *x509.Certificate) { c.NotAfter = time.Now().Add(-time.Hour) }, dir)
		},
		"not wetbulb-psychro": func(dir string) {
			newIdentityWith(func(c *x509.Certificate) { c.DNSNames = []string{"psychro"} }, dir)
		},
		"key usage": func(dir string) {
			newIdentityWith(func(c *x509.Certificate) { c.ExtKeyUsage = []x509.ExtKeyUsage{x509.ExtKeyUsageClientAuth} }, dir)
		},
		"unknown authority": func(dir string) {
			other := t.TempDir()
			newIdentity(dir)
			newIdentity(other)
			put(dir, "ca.crt", string(rpctest.Must(os.ReadFile(other+"/ca.crt"))))
		},
	} {
		dir := t.TempDir()
		spoil(dir)
		psychro := serve(t, mutualTLS(dir), "psychro", "--mtls-name", "wetbulb-psychro")
		code, page := psychro.admin("/readyz")
		psychro.stop()
		if code != http.StatusServiceUnavailable || !strings.Contains(page, cause) || !strings.Contains(psychro.log.String(), cause) {
			t.Errorf("%s: %d %s, and the log is %s", cause, code, page, &psychro.log)
		}
	}
}

func TestARoleThatItsPeersRefuseIsNotReadyAndBothSayWhy(t *testing.T) {
	dir, other := t.TempDir(), t.TempDir()
	newIdentity(dir)
	newIdentity(other)
	// The stranger trusts itself and psychro, but psychro does not trust it.
	put(other, "ca.crt", string(rpctest.Must(os.ReadFile(other+"/ca.crt")))+string(rpctest.Must(os.ReadFile(dir+"/ca.crt"))))
	psychro := serve(t, mutualTLS(dir), "psychro")
	stranger := serve(t, mutualTLS(other), "canal", "--psychro-addr", psychro.GRPC)
	eventually(t, "the stranger to be unready", func() bool {
		code, _ := stranger.admin("/readyz")
		return code == http.StatusServiceUnavailable
	})
	if code, page := psychro.admin("/readyz"); code != http.StatusOK {
		t.Errorf("a stranger made psychro unready: %s", page)
	}
	stranger.stop()
	psychro.stop()
	for _, p := range []*process{stranger, psychro} {
		if log := p.log.String(); !strings.Contains(log, "mutual TLS with a") || !strings.Contains(log, "certificate") {
			t.Errorf("the log gives no cause: %s", log)
		}
	}
}

func TestARunningRoleKeepsAGoodCertificateInPlaceOfABadOne(t *testing.T) {
	dir := t.TempDir()
	good := newIdentity(dir)
	good.Certificates = []tls.Certificate{rpctest.Must(tls.LoadX509KeyPair(dir+"/tls.crt", dir+"/tls.key"))}
	psychro := serve(t, mutualTLS(dir), "psychro", "--mtls-name", "wetbulb-psychro")
	newIdentityWith(func(c *x509.Certificate) { c.DNSNames = []string{"psychro"} }, dir)
	time.Sleep(1100 * time.Millisecond) // The files are read again at the first handshake after a second.
	if _, err := exampleCalls()["ComputeState"].answer(t.Context(), psychro.dial(psychro.trust(good))); err != nil {
		t.Error(err)
	}
	psychro.stop()
	if log := psychro.log.String(); !strings.Contains(log, "not wetbulb-psychro") {
		t.Errorf("the log gives no cause: %s", log)
	}
}
